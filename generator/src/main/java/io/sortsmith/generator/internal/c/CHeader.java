package io.sortsmith.generator.internal.c;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.SourceFile;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a header with one function, which needs nothing but the C standard library and the compiler's intrinsics. */
public final class CHeader {
    private static final Elements INTS = new Elements(ElementType.INT, null);

    private CHeader() {}

    public static String ofKernel(KernelSpec kernel) {
        String name = kernel.elements().toString().replace(':', '_') + "_bitonic_" + kernel.vectors() + "v";
        return vector(
                name,
                "Sorts exactly " + kernel.size() + " elements",
                Plan.of(kernel),
                kernel.elements(),
                kernel.options());
    }

    /** Without a plan, the code is scalar. */
    public static String ofNetwork(ProvedNetwork proved, @Nullable Plan plan, Options options) {
        String name = ("int_" + proved.name().replaceFirst("\\.[A-Za-z]+$", "").toLowerCase(Locale.ROOT) + "_")
                .replaceAll("[^a-z0-9]+", "_")
                .replaceFirst("^int_$", "int_network_")
                .replaceFirst("_$", "");
        Selection selection = proved.selection();
        int wires = proved.network().wires();
        String job = selection != null
                ? "Moves " + ProvedNetwork.describe(selection) + " of " + wires + " elements to those indexes"
                : proved.firstRun() > 0
                        ? "Merges a sorted run of " + proved.firstRun() + " elements with the "
                                + (wires - proved.firstRun()) + " after it"
                        : "Sorts exactly " + wires + " elements";
        if (plan != null) {
            return vector(name, job, plan, INTS, options);
        }
        List<String> lines = new ArrayList<>();
        IntStream.range(0, wires).forEach(wire -> lines.add("int32_t k" + wire + " = a[" + wire + "];"));
        for (Layer layer : proved.network().layers()) {
            lines.add("");
            layer.comparators()
                    .forEach(c -> lines.add(
                            "{ int32_t t = k%1$s; k%1$s = t %3$s k%2$s ? t : k%2$s; k%2$s = t %3$s k%2$s ? k%2$s : t; }"
                                    .formatted(c.low(), c.high(), options.descending() ? ">" : "<")));
        }
        lines.add("");
        IntStream.range(0, wires).forEach(wire -> lines.add("a[" + wire + "] = k" + wire + ";"));
        return header(name, job + " in " + options.order() + " order.", "", "int32_t *a", lines);
    }

    private static String vector(String name, String job, Plan plan, Elements elements, Options options) {
        Intrinsics x86 = new Intrinsics(elements.lane().bits(), options.bits());
        List<String> names = elements.hasValues() ? List.of("keys", "values") : List.of("a");
        List<String> parameters = new ArrayList<>();
        List<String> arrays = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        List<String> after = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            ElementType type = elements.types().get(i);
            String array = names.get(i);
            parameters.add(type(type) + " *" + array);
            if (type == elements.lane()
                    && plan.network().wires() == plan.placement().size()) {
                arrays.add(array);
                continue;
            }
            // Anything but whole vectors of the lanes' type passes through a copy.
            String copy = array + "_lanes";
            String loop = "for (int i = 0; i < " + plan.network().wires() + "; i++) { uint" + type.bits() + "_t x";
            String flip = "x ^= (0 - (x >> " + (type.bits() - 1) + ")) >> 1; ";
            String nans = type == ElementType.FLOAT ? "0x7FFFFFu" : "0xFFFFFFFFFFFFFull";
            boolean maps = i == 0 && type.isFloating();
            arrays.add(copy);
            lines.add(
                    type(elements.lane()) + " " + copy + "[" + plan.placement().size() + "] = {0};");
            lines.add(loop + "; memcpy(&x, " + array + " + i, sizeof x); " + (maps ? flip + "x -= " + nans + "; " : "")
                    + copy + "[i] = (" + type(type.integral()) + ") x; }");
            after.add(loop + " = (uint" + type.bits() + "_t) " + copy + "[i]; "
                    + (maps ? "x += " + nans + "; " + flip : "") + "memcpy(" + array + " + i, &x, sizeof x); }");
        }
        lines.addAll(VectorBody.lines(plan, x86, arrays, options.descending()));
        lines.addAll(after);
        String includes = """
                #include <string.h>
                #ifdef SIMDE_ENABLE_NATIVE_ALIASES
                #include <simde/x86/avx512.h>
                #else
                #include <immintrin.h>
                #endif
                """;
        String comment = job + " in " + options.order() + " order"
                + (elements.key().isFloating() ? ", as Java does: -0.0 is below 0.0, and NaN above all" : "")
                + ".\n   Compile it with " + x86.compilerFlags()
                + ", or anywhere with SIMDe and -DSIMDE_ENABLE_NATIVE_ALIASES.";
        return header(name, comment, includes, String.join(", ", parameters), lines);
    }

    private static String header(String name, String comment, String includes, String parameters, List<String> lines) {
        return """
                /* %1$s */
                #ifndef SORTSMITH_%2$s_H
                #define SORTSMITH_%2$s_H

                #include <stdint.h>
                %3$s
                /* %4$s */
                static inline void %5$s(%6$s) {
                %7$s}

                #endif
                """.formatted(
                        SourceFile.MARK,
                        name.toUpperCase(Locale.ROOT),
                        includes,
                        comment,
                        name,
                        parameters,
                        lines.stream()
                                .map(line -> line.isEmpty() ? "\n" : "    " + line + "\n")
                                .collect(Collectors.joining()));
    }

    private static String type(ElementType type) {
        return type.isFloating() ? type.toString() : "int" + type.bits() + "_t";
    }
}
