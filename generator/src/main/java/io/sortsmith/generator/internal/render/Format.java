package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The views of a subject. */
public enum Format {
    TEXT("txt", TextDiagram::render),
    STATS("stats.txt", Stats::render),
    STEPS("steps.txt", Steps::render),
    PAIRS("pairs.txt", Exports::pairs),
    JSON("json", Exports::json),
    SVG("svg", subject -> SvgDiagram.render(subject, subject.compact())),
    HTML("html", HtmlPage::render),
    JAVA("java", Exports::java),
    LISTING("listing.txt", Exports::listing),
    C("h", Exports::c),
    TIKZ("tex", TikzDiagram::render);

    /** For help texts. */
    public static final String ALL = "text, stats, steps, pairs, json, svg, html, java, listing, c and tikz";

    /** Beyond this many comparators, a diagram or a program would take tens of megabytes. It is above any family's size but Bose and Nelson's. */
    private static final int LARGEST_DRAWN = 30_000;

    final String extension;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Subject, String> renderer;

    Format(String extension, Function<Subject, String> renderer) {
        this.extension = extension;
        this.renderer = renderer;
    }

    public static Format named(String name) {
        return Arrays.stream(values())
                .filter(format -> format.toString().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> BadInputException.of("format", name, "allowed are " + ALL));
    }

    /** The format that a file's extension names. A plain {@code .txt} names none. */
    public static Format ofFile(@Nullable Path file, Format otherwise) {
        String name = String.valueOf(file)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.(hpp|c)$", ".h")
                .replaceFirst("\\.htm$", ".html");
        return Arrays.stream(values())
                .filter(format ->
                        format != TEXT && (name.endsWith("." + format.extension) || name.endsWith("." + format)))
                .findFirst()
                .orElse(otherwise);
    }

    public static List<Format> parse(String names) {
        return Pattern.compile("[\\s,]+")
                .splitAsStream(names)
                .filter(name -> !name.isEmpty())
                .map(Format::named)
                .distinct()
                .toList();
    }

    /** Whether the view is source code, which has a name. */
    public boolean isCode() {
        return this == JAVA || this == C;
    }

    /** Whether the view changes when a network is lowered onto vectors. */
    public boolean showsVectors() {
        return !List.of(TEXT, PAIRS, JSON, SVG, TIKZ).contains(this);
    }

    public String render(Subject subject) {
        if (subject.network().size() > LARGEST_DRAWN
                && !List.of(STATS, PAIRS, JSON).contains(this)) {
            throw BadInputException.of(
                    "format",
                    toString(),
                    "for more than " + LARGEST_DRAWN + " comparators, allowed are stats, pairs and json");
        }
        return renderer.apply(subject);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
