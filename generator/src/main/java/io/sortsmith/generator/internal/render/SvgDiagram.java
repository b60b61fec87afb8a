package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Network;
import java.util.List;
import java.util.stream.Collectors;

/** A Knuth diagram, with a band behind every other vector. Each layer is a group, which the HTML page can mark. */
final class SvgDiagram {
    private static final int WIRE_GAP = 14;
    private static final int COLUMN_GAP = 7;
    private static final int LAYER_GAP = 18;
    private static final int LEFT = 64;
    private static final int TOP = 52;

    private SvgDiagram() {}

    static String render(Subject subject, Network network) {
        int bottom = y(network.wires() - 1) + WIRE_GAP;
        StringBuilder layers = new StringBuilder();
        int x = LEFT + LAYER_GAP / 2;
        for (int i = 0; i < network.layers().size(); i++) {
            int start = x;
            StringBuilder lines = new StringBuilder();
            StringBuilder dots = new StringBuilder();
            for (List<Comparator> column : SubColumns.of(network.layers().get(i))) {
                x += COLUMN_GAP;
                for (Comparator c : column) {
                    lines.append("M" + x + " " + y(c.low()) + "V" + y(c.high()));
                    dots.append("M" + x + " " + y(c.low()) + "h0M" + x + " " + y(c.high()) + "h0");
                }
            }
            layers.append("<g class=\"layer\">")
                    .append(rectangle(start, TOP - WIRE_GAP / 2, x - start + COLUMN_GAP, bottom - TOP, "none"))
                    .append(text((start + x + COLUMN_GAP) / 2, TOP - 12, "middle", String.valueOf(i + 1)))
                    .append("<path stroke=\"#14335c\" stroke-width=\"1.2\" d=\"" + lines + "\"/>")
                    .append("<path stroke=\"#14335c\" stroke-width=\"5\" stroke-linecap=\"round\" d=\"" + dots
                            + "\"/></g>\n");
            x += LAYER_GAP;
        }
        int width = Math.max(x + 8, 16 + 8 * subject.title().length());
        String title = escape(subject.title());
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "\" height=\"" + bottom
                + "\" viewBox=\"0 0 "
                + width + " " + bottom + "\" font-family=\"sans-serif\" font-size=\"10\">\n<title>" + title
                + "</title>\n"
                + rectangle(0, 0, width, bottom, "white")
                + "<text x=\"8\" y=\"20\" font-size=\"13\">" + title + "</text>\n"
                + wires(network.wires(), subject.lanes(), x) + layers + "</svg>\n";
    }

    /** Makes text safe in XML and HTML, and ASCII. */
    static String escape(String text) {
        return text.codePoints()
                .mapToObj(c -> c > '~' || "<>&\"'".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String wires(int wires, int lanes, int right) {
        StringBuilder svg = new StringBuilder();
        StringBuilder lines = new StringBuilder();
        for (int wire = 0; wire < wires; wire++) {
            if (lanes > 0 && wire % lanes == 0) {
                svg.append(rectangle(
                                4,
                                y(wire) - WIRE_GAP / 2,
                                right - 4,
                                lanes * WIRE_GAP,
                                wire / lanes % 2 == 0 ? "#e8f0fa" : "none"))
                        .append(text(8, y(wire) + 4, "start", "v" + wire / lanes));
            }
            svg.append(text(LEFT - 6, y(wire) + 4, "end", String.valueOf(wire))).append('\n');
            lines.append("M" + LEFT + " " + y(wire) + "H" + right);
        }
        return svg + "<path stroke=\"#9aa5b1\" d=\"" + lines + "\"/>\n";
    }

    private static String rectangle(int x, int y, int width, int height, String fill) {
        return "<rect x=\"" + x + "\" y=\"" + y + "\" width=\"" + width + "\" height=\"" + height + "\" fill=\"" + fill
                + "\"/>";
    }

    private static String text(int x, int y, String anchor, String text) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + text + "</text>";
    }

    private static int y(int wire) {
        return TOP + wire * WIRE_GAP;
    }
}
