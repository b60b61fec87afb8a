package io.sortsmith.benchmarks;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One thing to time.
 *
 * @param type such as {@code int} or {@code int:double}
 */
record Case(Contender contender, String type, Shape shape, int length) {
    private static final List<Class<?>> PRIMITIVES =
            List.of(int.class, long.class, float.class, double.class, short.class, byte.class);

    Case(Contender contender, String type, int length) {
        this(contender, type, Shape.UNIFORM, length);
    }

    /** The class of the key array, then that of the value array if there is one. */
    List<Class<?>> arrays() {
        return Pattern.compile(":")
                .splitAsStream(type)
                .<Class<?>>map(name -> PRIMITIVES.stream()
                        .filter(c -> c.getName().equals(name))
                        .findFirst()
                        .orElseThrow()
                        .arrayType())
                .toList();
    }

    /** How many keys one timed call covers: enough different inputs that the branch predictor cannot learn them. */
    int batch() {
        return Math.max(1, (length < 1000 ? 1 << 16 : 1 << 18) / length) * length;
    }

    Case by(Contender other) {
        return new Case(other, type, shape, length);
    }
}
