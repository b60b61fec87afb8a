package io.sortsmith.benchmarks.reports;

import java.util.List;
import java.util.Locale;

/** A bar chart of one experiment, on a logarithmic scale: a group of bars for each case, and a bar for each JVM. */
final class Chart {
    private static final List<String> COLOURS = List.of("#9ecae1", "#2171b5", "#fdae6b", "#d94801");
    private static final int ONE = 290;
    private static final int DOUBLING = 85;
    private static final int BAR = 9;
    private static final int TOP = 70;

    private Chart() {}

    static String svg(Results results, String experiment, String heading) {
        List<String> jvms = results.jvms(experiment).stream()
                .filter(jvm -> !jvm.endsWith(Results.HELD_TO_AVX2))
                .toList();
        List<String> titles = results.titles(experiment);
        int group = BAR * (jvms.size() + 1);
        int bottom = TOP + group * titles.size();
        StringBuilder svg = new StringBuilder(text(10, 20, "start", heading));
        for (int power = 0; power <= 5; power++) {
            int x = ONE + power * DOUBLING;
            svg.append(rectangle(x, TOP - 4, 1, bottom - TOP, "#cccccc"))
                    .append(text(x, TOP - 9, "middle", (1 << power) + "x"));
        }
        for (int j = 0; j < jvms.size(); j++) {
            String colour = COLOURS.get(j % COLOURS.size());
            svg.append(rectangle(10 + 150 * j, 31, BAR, BAR, colour))
                    .append(text(24 + 150 * j, 40, "start", jvms.get(j)));
            for (int i = 0; i < titles.size(); i++) {
                int length = (int) Math.round(
                        DOUBLING * Math.log(results.ratio(experiment, titles.get(i), jvms.get(j))) / Math.log(2));
                svg.append(rectangle(
                        ONE + Math.min(0, length), TOP + i * group + j * BAR, Math.abs(length), BAR - 1, colour));
            }
        }
        for (int i = 0; i < titles.size(); i++) {
            svg.append(text(ONE - DOUBLING, TOP + i * group + group / 2, "end", titles.get(i)));
        }
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"760\" height=\"" + bottom
                + "\" font-family=\"sans-serif\" font-size=\"11\">\n" + rectangle(0, 0, 760, bottom, "white") + svg
                + "</svg>\n";
    }

    private static String rectangle(int x, int y, int width, int height, String colour) {
        return String.format(
                Locale.ROOT,
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\"/>%n",
                x,
                y,
                width,
                height,
                colour);
    }

    private static String text(int x, int y, String anchor, String text) {
        return String.format(Locale.ROOT, "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\">%s</text>%n", x, y, anchor, text);
    }
}
