package io.sortsmith.generator.internal.read;

import io.sortsmith.generator.internal.BadInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The conditionals of the C preprocessor, which would otherwise pass for comments. Code under a condition that is always
 * false is blanked. Where a condition depends on a macro, it is unknown whether the code under it counts.
 */
final class Conditionals {
    private static final Pattern DIRECTIVE =
            Pattern.compile("[ \\t]*+#[ \\t]*+(if|ifn?def|elif|elifn?def|else|endif)\\b(.*)");
    private static final Pattern END = Pattern.compile("(?m)^[ \\t]*+#[ \\t]*+endif\\b");
    private static final Pattern CONSTANT = Pattern.compile("[\\s(]*+(\\d++|true|false)[\\s)]*+(?:/[/*].*)?");

    /**
     * A branch of a conditional.
     *
     * @param unknownSince the line of the innermost unknown condition that the branch depends on, or 0
     * @param settled whether this branch or an earlier one is sure to be taken
     */
    private record Branch(boolean dead, int unknownSince, boolean settled) {}

    private static final Branch OUTSIDE = new Branch(false, 0, false);

    private final List<String> lines;
    private final Branch[] branches;

    /** A text without an {@code #endif} has no conditionals, but only comments that start like them. */
    Conditionals(String text) {
        lines = List.of(text.split("\n", -1));
        branches = new Branch[lines.size()];
        boolean any = END.matcher(text).find();
        Deque<Branch> around = new ArrayDeque<>();
        Branch current = OUTSIDE;
        for (int i = 0; i < branches.length; i++) {
            Matcher directive = DIRECTIVE.matcher(lines.get(i));
            if (any && directive.matches()) {
                if (directive.group(1).startsWith("if")) {
                    around.push(current);
                    current = enter(current, new Branch(true, current.unknownSince(), false), directive, i + 1);
                } else if (!around.isEmpty()) {
                    current = directive.group(1).equals("endif")
                            ? around.pop()
                            : enter(around.getFirst(), current, directive, i + 1);
                }
            }
            branches[i] = current;
        }
    }

    private static Branch enter(Branch outer, Branch previous, Matcher directive, int line) {
        Matcher constant = CONSTANT.matcher(directive.group(1).equals("else") ? "1" : directive.group(2));
        boolean known = constant.matches();
        if (outer.dead() || previous.settled() || (known && constant.group(1).matches("0+|false"))) {
            return new Branch(true, previous.unknownSince(), previous.settled());
        }
        boolean certain = known && previous.unknownSince() == outer.unknownSince();
        return new Branch(false, certain ? outer.unknownSince() : line, known);
    }

    /** The text without its dead code. Every other character keeps its line and column. */
    String liveText() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < branches.length; i++) {
            text.append(i == 0 ? "" : "\n").append(branches[i].dead() ? "" : lines.get(i));
        }
        return text.toString();
    }

    /** Says that there is dead code, or returns null. */
    @Nullable
    String note() {
        for (int i = 0; i < branches.length; i++) {
            if (branches[i].dead()) {
                return "skipped the code that a C compiler skips, first under " + describe(i + 1);
            }
        }
        return null;
    }

    /** Names an unknown condition that only one of two lines depends on, or returns null. Lines count from 1. */
    @Nullable
    String between(int line, int other) {
        int one = branches[line - 1].unknownSince();
        int two = branches[other - 1].unknownSince();
        return one == two ? null : describe(Math.max(one, two));
    }

    private String describe(int line) {
        return BadInputException.quote(lines.get(line - 1).strip()) + " on line " + line;
    }
}
