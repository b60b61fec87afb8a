/** Makes the tags of ${label} keys with scalar code, for the scalar networks. */
${GENERATED}
final class ${Name}Tags extends Tags<${K}> {
    /** Fewer keys are sorted sooner without tags. */
    private static final int SHORTEST = 6;

    /** The bits by which a guessed span is widened. More leave a tag fewer that tell keys apart. */
    private static final int SPARE_BITS = 4;

    ${Name}Tags() {
        super(SHORTEST, IntBitonicNetworks.LONGEST);
    }

    @Override
    boolean sort(${K} keys, int from, int length, int at, boolean tied, Staging<?, ?> staging) {
        int leadingBits = Integer.numberOfLeadingZeros(length - 1);
        int spanBits = tied ? 0 : Math.max(guessSpanBits(keys, from, length), leadingBits);
        if (tied || !tag(keys, from, length, at, centred(${key("keys[from]")}, spanBits), spanBits, staging)) {
            long low = Long.MAX_VALUE;
            long high = Long.MIN_VALUE;
            for (int i = from; i < from + length; i++) {
                long key = ${key("keys[i]")};
                low = Bits.min(low, key);
                high = Bits.max(high, key);
            }
            spanBits = Math.max(Bits.width(high - low), leadingBits);
            tag(keys, from, length, at, low, spanBits, staging);
        }
        IntBitonicNetworks.sort(staging.ints, at, length);
        return spanBits == leadingBits;
    }

    /** Four keys give a guess at the span of all, which saves a pass over them. It is widened, so that it seldom fails. */
    private static int guessSpanBits(${K} keys, int from, int length) {
        long first = ${bits("keys[from]")};
        long distances = 0;
        for (int i = 1; i < 4; i++) {
            // Halves cannot overflow. The highest bit in which the half and its double differ is that of its magnitude.
            long halfDistance = (${cast("long", order)}${bits("keys[from + (length - 1) * i / 3]")} >> 1) - (first >> 1);
            distances |= halfDistance ^ (halfDistance << 1);
        }
        return Math.min(${keyBits}, Bits.width(distances) + SPARE_BITS);
    }

    /** Returns the start of a span of so many bits that has the key in its middle, or as near to that as longs allow. */
    private static long centred(long key, int spanBits) {
        if (spanBits == ${keyBits}) {
            return ${box(order)}.MIN_VALUE;
        }
        long half = 1L << (spanBits - 1);
        return Bits.max(Long.MIN_VALUE + half, Bits.min(Long.MAX_VALUE - half + 1, key)) - half;
    }

    /** Copies the keys and tags them. Returns whether all lie in the span that starts at the origin. */
    private static boolean tag(${K} keys, int from, int length, int at, long origin, int spanBits, Staging<?, ?> staging) {
        ${NOT_INLINED}
        int[] tags = staging.ints;
        ${k}[] held = ${array("((${K}) staging.leafKeys)")};
        int indexBits = Bits.width(length - 1);
        int droppedBits = spanBits - (Integer.SIZE - indexBits);
        long distances = 0;
        for (int i = 0; i < length; i++) {
            ${k} x = keys[from + i];
            held[i] = x;
            long distance = ${key("x")} - origin;
            distances |= distance;
            // The networks compare signed ints.
            tags[at + i] = ((int) (distance >>> droppedBits) << indexBits | i) ^ Integer.MIN_VALUE;
        }
        return Bits.width(distances) <= spanBits;
    }
}
