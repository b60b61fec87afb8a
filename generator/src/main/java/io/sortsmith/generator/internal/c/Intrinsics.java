package io.sortsmith.generator.internal.c;

import io.sortsmith.generator.internal.schedule.Blend;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Spells vector operations on integer lanes in C: with AVX2 up to 256 bits, and with AVX-512 at 512. */
final class Intrinsics {
    private final int laneBits;
    private final int bits;
    private final String prefix;
    private final Map<String, String> tables = new LinkedHashMap<>();

    Intrinsics(int laneBits, int bits) {
        this.laneBits = laneBits;
        this.bits = bits;
        prefix = bits == 128 ? "_mm_" : "_mm" + bits + "_";
    }

    String vectorType() {
        return "__m" + bits + "i";
    }

    /** The type of what a comparison gives. */
    String maskType() {
        return isWide() ? "uint64_t" : vectorType();
    }

    String compilerFlags() {
        return !isWide()
                ? "-mavx2"
                : "-mavx512f" + (laneBits <= 16 ? " -mavx512bw" : "") + (laneBits == 8 ? " -mavx512vbmi" : "");
    }

    /** The declarations of the constants that the operations so far need. */
    List<String> tables() {
        return tables.entrySet().stream()
                .map(table -> table.getKey().formatted(table.getValue()))
                .toList();
    }

    String load(String address) {
        return call("loadu_si" + bits, "(const " + vectorType() + " *) (" + address + ")");
    }

    String store(String address, String vector) {
        return call("storeu_si" + bits, "(" + vectorType() + " *) (" + address + ")", vector);
    }

    /** The operation is min or max, which AVX2 lacks for 64-bit lanes. */
    String extreme(String operation, String a, String b) {
        if (laneBits < Long.SIZE || isWide()) {
            return call(operation + "_epi" + laneBits, a, b);
        }
        return choose(a, b, operation.equals("min") ? greater(a, b) : greater(b, a));
    }

    String greater(String a, String b) {
        return call("cmpgt_epi" + laneBits + (isWide() ? "_mask" : ""), a, b);
    }

    String equal(String a, String b) {
        return call("cmpeq_epi" + laneBits + (isWide() ? "_mask" : ""), a, b);
    }

    /** Takes {@code b} where the result of a comparison is set. */
    String choose(String a, String b, String mask) {
        return isWide() ? call("mask_blend_epi" + laneBits, mask, a, b) : call("blendv_epi8", a, b, mask);
    }

    /** Takes {@code b} in the lanes whose bits are set. */
    String blend(String a, String b, long mask) {
        if (isWide()) {
            return choose(a, b, "0x" + Long.toHexString(mask).toUpperCase(Locale.ROOT));
        }
        int unit = laneBits < Integer.SIZE ? Byte.SIZE : Integer.SIZE;
        List<Integer> set = IntStream.range(0, bits / unit)
                .mapToObj(i -> (int) (mask >> (i * unit / laneBits) & 1))
                .toList();
        return unit == Byte.SIZE
                ? choose(a, b, table(unit, set.stream().map(bit -> -bit).toList()))
                : call("blend_epi32", a, b, immediate(set, 1));
    }

    String permute(String vector, List<Integer> indexes) {
        if (indexes.isEmpty()) {
            return vector;
        }
        if (isWide()) {
            return call("permutexvar_epi" + laneBits, table(laneBits, indexes), vector);
        }
        int unit = laneBits < Integer.SIZE ? Byte.SIZE : Integer.SIZE;
        int parts = laneBits / unit;
        List<Integer> sources = IntStream.range(0, bits / unit)
                .mapToObj(i -> indexes.get(i / parts) * parts + i % parts)
                .toList();
        int half = 128 / unit;
        if (unit == Integer.SIZE) {
            // A shuffle that does the same within each half is quicker than one across them.
            boolean byHalves = IntStream.range(0, sources.size())
                    .allMatch(i ->
                            sources.get(i % half) < half && sources.get(i) == sources.get(i % half) + i / half * half);
            return byHalves
                    ? call("shuffle_epi32", vector, immediate(sources.subList(0, half), 2))
                    : call("permutevar8x32_epi32", vector, table(unit, sources));
        }
        Function<Boolean, String> from = own -> table(
                unit,
                IntStream.range(0, sources.size())
                        .mapToObj(i -> (sources.get(i) / half == i / half) == own ? sources.get(i) % half : -1)
                        .toList());
        String near = call("shuffle_epi8", vector, from.apply(true));
        return bits == 128
                ? near
                : call(
                        "or_si256",
                        near,
                        call("shuffle_epi8", call("permute2x128_si256", vector, vector, "1"), from.apply(false)));
    }

    String permuteTwo(String a, String b, List<Integer> indexes) {
        Blend blend = Blend.of(indexes);
        if (isWide() && blend.permutes() > 0) {
            return call("permutex2var_epi" + laneBits, a, table(laneBits, indexes), b);
        }
        return permute(
                blend(permute(a, blend.fromFirst()), permute(b, blend.fromSecond()), blend.mask()), blend.after());
    }

    private String table(int elementBits, List<Integer> values) {
        String declaration = "static const int" + elementBits + "_t %s[] = {"
                + values.stream().map(String::valueOf).collect(Collectors.joining(", ")) + "};";
        return load(tables.computeIfAbsent(declaration, key -> "lanes" + tables.size()));
    }

    private static String immediate(List<Integer> fields, int width) {
        int value = IntStream.range(0, fields.size())
                .map(i -> fields.get(i) << (width * i))
                .sum();
        return "0x" + Integer.toHexString(value).toUpperCase(Locale.ROOT);
    }

    private boolean isWide() {
        return bits == 512;
    }

    private String call(String name, String... arguments) {
        return prefix + name + "(" + String.join(", ", arguments) + ")";
    }
}
