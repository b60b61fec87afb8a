package io.sortsmith.generator.internal.emit.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Lays out the Java that a template has made, whose pieces come from macros at any depth. It indents by the braces,
 * breaks long lines, and drops spare blank lines.
 */
public final class Indenter {
    private static final int WIDTH = 120;
    private static final int STEP = 4;
    private static final int CONTINUATION = 8;

    /** The places where a line may be broken, the best kind first. Each match ends where the next line starts. */
    private static final List<Pattern> BREAKS = Stream.of(
                    " = ",
                    " (?=[?:] )",
                    " (?=\\|\\| )",
                    " (?=&& )",
                    " (?=throws |extends |implements )",
                    ", ",
                    " (?=case )",
                    " (?=[-+|&^] )",
                    "\\((?!\\))",
                    "(?<=\\))(?=\\.)")
            .map(Pattern::compile)
            .toList();

    private final List<String> lines = new ArrayList<>();
    private int depth;
    private boolean continues;

    private Indenter() {}

    public static String layOut(String source) {
        Indenter indenter = new Indenter();
        source.lines().map(String::strip).forEach(indenter::add);
        return String.join("\n", indenter.lines).stripTrailing() + "\n";
    }

    private void add(String line) {
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        if (line.isEmpty()) {
            if (!last.isEmpty() && !last.endsWith("{")) {
                lines.add("");
            }
        } else if (line.startsWith("/*") || line.startsWith("*") || line.startsWith("//")) {
            addComment(line);
        } else {
            if (line.startsWith("}") && last.isEmpty()) {
                lines.remove(lines.size() - 1);
            }
            String code = JavaText.masked(line).stripTrailing();
            addCode(line, STEP * (depth - (code.startsWith("}") ? 1 : 0)) + (continues ? CONTINUATION : 0));
            depth += opened(code, '{', '}');
            continues = !(code.startsWith("@") || code.endsWith(";") || code.endsWith("{") || code.endsWith("}"));
        }
    }

    private void addComment(String line) {
        String margin = " ".repeat(STEP * depth + (line.startsWith("*") ? 1 : 0));
        if (margin.length() + line.length() <= WIDTH) {
            lines.add(margin + line);
        } else if (line.startsWith("/**")) {
            List.of("/**", "* " + line.replaceAll("^/\\*\\* | \\*/$", ""), "*/").forEach(this::addComment);
        } else {
            int end = line.lastIndexOf(' ', WIDTH - margin.length());
            lines.add(margin + line.substring(0, end));
            addComment((line.startsWith("//") ? "//" : "*") + line.substring(end));
        }
    }

    /** A line is broken as far outside its parentheses as the width allows. */
    private void addCode(String line, int margin) {
        String code = JavaText.masked(line);
        int room = WIDTH - margin;
        int best = 0;
        int lowest = Integer.MAX_VALUE;
        for (int kind = 0; kind < BREAKS.size() && line.length() > room; kind++) {
            for (Matcher place = BREAKS.get(kind).matcher(code); place.find() && place.end() <= room; ) {
                int open = opened(code.substring(0, place.start()), '(', ')');
                boolean restFits = line.length() - place.end() <= WIDTH - STEP * depth - CONTINUATION;
                int cost = (restFits ? 0 : place.end() < room / 3 ? 2000 : 1000) + open * BREAKS.size() + kind;
                if (cost <= lowest && place.end() > 0) {
                    lowest = cost;
                    best = place.end();
                }
            }
        }
        lines.add(
                " ".repeat(margin) + (best == 0 ? line : line.substring(0, best).stripTrailing()));
        if (best > 0) {
            addCode(line.substring(best), STEP * depth + CONTINUATION);
        }
    }

    private static int opened(String code, char opening, char closing) {
        int open = 0;
        for (int i = 0; i < code.length(); i++) {
            open += code.charAt(i) == opening ? 1 : code.charAt(i) == closing ? -1 : 0;
        }
        return open;
    }
}
