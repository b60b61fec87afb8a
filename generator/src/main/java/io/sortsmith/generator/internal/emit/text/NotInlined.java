package io.sortsmith.generator.internal.emit.text;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps C2 from inlining a method, for which Java has no annotation. Inlined vector code is boxed once its caller has
 * grown large, and inlined loops spill registers. A method that has mostly run as part of one caller is also
 * cold when another calls it: it may not be compiled yet, or its own calls may still lead to the interpreter. C2 inlines no method of more than 325 bytecodes, and this switch has more.
 */
public final class NotInlined {
    /** The labels are just dense enough for javac to write a table, which takes four bytes for each number between them. */
    private static final List<String> LABELS =
            IntStream.range(0, 18).mapToObj(i -> "" + (1 + i * 79 / 17)).toList();

    private static final String SWITCH = """
            // This switch costs nothing at run time. It makes the method too long for the JIT to inline.
            switch (0) {
                %s throw new Error();
                default%s
            }
            """;

    public static final String STATEMENTS = SWITCH.formatted("case " + String.join(", ", LABELS) + " ->", " -> {}");

    /** The same in the older form, for templates, which also make Java 8. */
    static final String IN_JAVA_8 = SWITCH.formatted("case " + String.join(": case ", LABELS) + ":", ": break;");

    /** Each vector operation takes 14 bytecodes or more, so a method with this many needs no help. */
    private static final int ENOUGH_OPERATIONS = 24;

    private NotInlined() {}

    /** What a method with so many vector operations, loads and stores has to start with. */
    public static CodeBlock unlessLong(int operations) {
        return CodeBlock.of("$L", operations < ENOUGH_OPERATIONS ? STATEMENTS : "");
    }
}
