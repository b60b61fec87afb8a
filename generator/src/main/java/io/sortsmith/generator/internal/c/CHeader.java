package io.sortsmith.generator.internal.c;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.text.Header;
import io.sortsmith.generator.internal.read.Families;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Layer;
import io.sortsmith.generator.network.Selection;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Writes a header with one function, which needs nothing but the C standard library and the compiler's intrinsics. */
public final class CHeader {

    private static final String INTRINSICS = """

            /* GCC 12 warns about the undefined vectors in its own AVX-512 intrinsics. */
            #if defined(__GNUC__) && !defined(__clang__)
            #pragma GCC diagnostic push
            #pragma GCC diagnostic ignored "-Wuninitialized"
            #pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
            #endif

            #ifdef SIMDE_ENABLE_NATIVE_ALIASES
            #include <simde/x86/avx512.h>
            #else
            #include <immintrin.h>
            #endif
            """;

    private static final String END_OF_INTRINSICS = """

            #if defined(__GNUC__) && !defined(__clang__)
            #pragma GCC diagnostic pop
            #endif
            """;

    private CHeader() {}

    /** Without a name, the function is named for the kernel. */
    public static String ofKernel(KernelSpec kernel, @Nullable String givenName) {
        String name = givenName != null
                ? givenName
                : kernel.elements().toString().replace(':', '_') + "_bitonic_" + kernel.vectors() + "v";
        String text = vector(
                name,
                "Sorts exactly " + kernel.size() + " elements",
                Plan.of(kernel),
                kernel.elements(),
                kernel.options());
        return Header.credited(text, kernel.holdsPublishedNetwork());
    }

    /** Without a plan, the code is scalar. Without a name, the function is named for the key type and the network. */
    public static String ofNetwork(
            ProvedNetwork proved, @Nullable Plan plan, ElementType key, Options options, @Nullable String givenName) {
        String name = givenName != null ? givenName : functionName(key, proved.name());
        return Header.credited(network(name, proved, plan, key, options), Families.isPublished(proved.name()));
    }

    private static String network(
            String name, ProvedNetwork proved, @Nullable Plan plan, ElementType key, Options options) {
        Selection selection = proved.selection();
        int wires = proved.network().wires();
        String job = selection != null
                ? "Moves " + ProvedNetwork.describe(selection) + " of " + wires + " elements to those indexes"
                : proved.firstRun() > 0
                        ? "Merges a sorted run of " + proved.firstRun() + " elements with the "
                                + (wires - proved.firstRun()) + " after it"
                        : "Sorts exactly " + wires + " elements";
        Elements elements = new Elements(key, null);
        if (plan != null) {
            return vector(name, job, plan, elements, options);
        }
        String lane = LaneArrays.type(elements.lane());
        LaneArrays arrays = new LaneArrays(elements, wires, wires);
        String array = arrays.names().get(0);
        List<String> lines = new ArrayList<>();
        IntStream.range(0, wires).forEach(wire -> lines.add(lane + " k" + wire + " = " + array + "[" + wire + "];"));
        for (Layer layer : proved.network().layers()) {
            lines.add("");
            layer.comparators()
                    .forEach(c -> lines.add(
                            "{ %4$s t = k%1$s; k%1$s = t %3$s k%2$s ? t : k%2$s; k%2$s = t %3$s k%2$s ? k%2$s : t; }"
                                    .formatted(c.low(), c.high(), options.descending() ? ">" : "<", lane)));
        }
        lines.add("");
        IntStream.range(0, wires).forEach(wire -> lines.add(array + "[" + wire + "] = k" + wire + ";"));
        return header(name, describe(job, elements, options), "", arrays.parameters(), arrays.around(lines), "");
    }

    private static String functionName(ElementType key, String network) {
        String words = network.replaceFirst("\\.[A-Za-z]+$", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        return key + "_" + (words.isEmpty() ? "network" : words);
    }

    private static String vector(String name, String job, Plan plan, Elements elements, Options options) {
        Intrinsics x86 = new Intrinsics(elements.lane().bits(), options.bits());
        LaneArrays arrays = new LaneArrays(
                elements, plan.network().wires(), plan.placement().size());
        List<String> lines = VectorBody.lines(plan, x86, arrays.names(), options.descending());
        String comment = describe(job, elements, options) + "\n   Compile it with " + x86.compilerFlags()
                + ", or anywhere with SIMDe and -DSIMDE_ENABLE_NATIVE_ALIASES.";
        return header(name, comment, INTRINSICS, arrays.parameters(), arrays.around(lines), END_OF_INTRINSICS);
    }

    private static String describe(String job, Elements elements, Options options) {
        return job + " in " + options.order() + " order"
                + (elements.key().isFloating() ? ", as Java does: -0.0 is below 0.0, and NaN above all." : ".");
    }

    /**
     * The include guard ends in a checksum of the function. One header can then be included twice, while two different
     * functions of one name fail to compile.
     */
    private static String header(
            String name, String comment, String before, String parameters, List<String> lines, String after) {
        CNames.check(name, !before.isEmpty());
        String function = "static inline void " + name + "(" + parameters + ") {\n"
                + lines.stream()
                        .map(line -> line.isEmpty() ? "\n" : "    " + line + "\n")
                        .collect(Collectors.joining())
                + "}\n";
        CRC32 checksum = new CRC32();
        checksum.update(function.getBytes(UTF_8));
        String guard = ("SORTSMITH_" + name + "_" + HexFormat.of().toHexDigits((int) checksum.getValue()) + "_H")
                .toUpperCase(Locale.ROOT);
        return """
                %1$s#ifndef %2$s
                #define %2$s

                #include <stdint.h>
                #include <string.h>
                %3$s
                /* %4$s */
                %5$s%6$s
                #endif
                """.formatted(Header.TEXT, guard, before, comment, function, after);
    }
}
