package io.sortsmith.generator.internal.c;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The arrays of a C function. The network works on whole vectors of signed integers, so any other array passes through a copy. */
final class LaneArrays {
    private final List<String> parameters = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<String> before = new ArrayList<>();
    private final List<String> after = new ArrayList<>();

    /** The caller's arrays have {@code wires} elements, and the network needs room for {@code places}. */
    LaneArrays(Elements elements, int wires, int places) {
        List<String> given = elements.hasValues() ? List.of("keys", "values") : List.of("a");
        for (int i = 0; i < given.size(); i++) {
            ElementType type = elements.types().get(i);
            String array = given.get(i);
            parameters.add(type(type) + " *" + array);
            if (type == elements.lane() && wires == places) {
                names.add(array);
            } else {
                names.add(array + "_lanes");
                before.add(type(elements.lane()) + " " + array + "_lanes[" + places + "] = {0};");
                addCopies(array, type, i == 0, wires);
            }
        }
    }

    static String type(ElementType type) {
        return type.isFloating() ? type.toString() : (type == ElementType.CHAR ? "uint" : "int") + type.bits() + "_t";
    }

    String parameters() {
        return String.join(", ", parameters);
    }

    /** The arrays that the network works on. */
    List<String> names() {
        return names;
    }

    /** Puts the copies around the network's statements. */
    List<String> around(List<String> statements) {
        return Stream.of(before, statements, after).flatMap(List::stream).toList();
    }

    private void addCopies(String array, ElementType type, boolean holdsKeys, int wires) {
        String toKey = "";
        String fromKey = "";
        if (holdsKeys && type.isFloating()) {
            String flip = "x ^= (0 - (x >> " + (type.bits() - 1) + ")) >> 1; ";
            String nans = type == ElementType.FLOAT ? "0x7FFFFFu" : "0xFFFFFFFFFFFFFull";
            toKey = flip + "x -= " + nans + "; ";
            fromKey = "x += " + nans + "; " + flip;
        } else if (type == ElementType.CHAR) {
            toKey = "x ^= 0x8000; ";
            fromKey = toKey;
        }
        String unsigned = "uint" + type.bits() + "_t";
        String loop = "for (int i = 0; i < " + wires + "; i++) { " + unsigned + " x";
        before.add(loop + "; memcpy(&x, " + array + " + i, sizeof x); " + toKey + array + "_lanes[i] = ("
                + type(type.integral()) + ") x; }");
        after.add(loop + " = (" + unsigned + ") " + array + "_lanes[i]; " + fromKey + "memcpy(" + array
                + " + i, &x, sizeof x); }");
    }
}
