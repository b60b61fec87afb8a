package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.network.Comparator;
import io.sortsmith.generator.network.Layer;
import java.util.List;
import java.util.Locale;

/** A Knuth diagram as a LaTeX document. With the package standalone, a paper can input it as it is. */
final class TikzDiagram {
    /** In the units of the picture, in which wires are 2 apart and overlapping comparators 1. */
    private static final int LAYER_GAP = 2;

    /** TeX refuses lengths above 5,750 mm. */
    private static final double LARGEST_MILLIMETRES = 5000;

    private TikzDiagram() {}

    static String render(Subject subject) {
        StringBuilder comparators = new StringBuilder();
        int x = 0;
        for (Layer layer : subject.compact().layers()) {
            x += LAYER_GAP;
            for (List<Comparator> column : SubColumns.of(layer)) {
                x++;
                for (Comparator c : column) {
                    comparators.append("  \\comparator{" + x + "}{" + c.low() + "}{" + c.high() + "}\n");
                }
            }
        }
        int end = x + LAYER_GAP + 1;
        int wires = subject.network().wires();
        double unit = Math.min(2, LARGEST_MILLIMETRES / Math.max(end, 2 * wires));
        return String.format(
                Locale.ROOT,
                """
                %% %s
                \\documentclass[tikz,border=2mm]{standalone}
                \\begin{document}
                \\begin{tikzpicture}[x=%.3fmm, y=-%.3fmm]
                  \\def\\comparator#1#2#3{\\draw[thick] (#1,#2) -- (#1,#3); \\fill (#1,#2) circle[radius=1.6pt] (#1,#3) circle[radius=1.6pt];}
                  \\foreach \\wire in {0,...,%d} \\draw (0,\\wire) node[left] {\\footnotesize\\wire} -- (%d,\\wire);
                %s\\end{tikzpicture}
                \\end{document}
                """,
                subject.title().replaceAll("[^ -~]", "?"),
                unit,
                2 * unit,
                wires - 1,
                end,
                comparators);
    }
}
