package io.sortsmith;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A primitive type, seen as raw bits in longs, with the JDK's order as the reference. */
enum Kind {
    INT(int.class),
    LONG(long.class),
    FLOAT(float.class),
    DOUBLE(double.class),
    SHORT(short.class),
    CHAR(char.class),
    BYTE(byte.class);

    static final List<Kind> WIDE = List.of(INT, LONG, FLOAT, DOUBLE);

    final Class<?> type;

    Kind(Class<?> type) {
        this.type = type;
    }

    static Kind of(Class<?> array) {
        return valueOf(array.componentType().getName().toUpperCase(Locale.ROOT));
    }

    Object array(long[] bits) {
        Object array = Array.newInstance(type, bits.length);
        for (int i = 0; i < bits.length; i++) {
            switch (this) {
                case INT -> ((int[]) array)[i] = (int) bits[i];
                case LONG -> ((long[]) array)[i] = bits[i];
                case FLOAT -> ((float[]) array)[i] = Float.intBitsToFloat((int) bits[i]);
                case DOUBLE -> ((double[]) array)[i] = Double.longBitsToDouble(bits[i]);
                case SHORT -> ((short[]) array)[i] = (short) bits[i];
                case CHAR -> ((char[]) array)[i] = (char) bits[i];
                case BYTE -> ((byte[]) array)[i] = (byte) bits[i];
            }
        }
        return array;
    }

    static long[] bits(Object array) {
        Kind kind = of(array.getClass());
        long[] bits = new long[Array.getLength(array)];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = switch (kind) {
                case INT -> ((int[]) array)[i];
                case LONG -> ((long[]) array)[i];
                case FLOAT -> Float.floatToRawIntBits(((float[]) array)[i]);
                case DOUBLE -> Double.doubleToRawLongBits(((double[]) array)[i]);
                case SHORT -> ((short[]) array)[i];
                case CHAR -> ((char[]) array)[i];
                case BYTE -> ((byte[]) array)[i];
            };
        }
        return bits;
    }

    Object box(long bits) {
        return switch (this) {
            case INT -> Integer.valueOf((int) bits);
            case LONG -> Long.valueOf(bits);
            case FLOAT -> Float.valueOf(Float.intBitsToFloat((int) bits));
            case DOUBLE -> Double.valueOf(Double.longBitsToDouble(bits));
            case SHORT -> Short.valueOf((short) bits);
            case CHAR -> Character.valueOf((char) bits);
            case BYTE -> Byte.valueOf((byte) bits);
        };
    }

    /** Takes bits as {@link #bits} returns them. */
    int compare(long a, long b) {
        return switch (this) {
            case FLOAT -> Float.compare(Float.intBitsToFloat((int) a), Float.intBitsToFloat((int) b));
            case DOUBLE -> Double.compare(Double.longBitsToDouble(a), Double.longBitsToDouble(b));
            default -> Long.compare(a, b);
        };
    }

    long of(int number) {
        return this == FLOAT
                ? Float.floatToRawIntBits((float) number)
                : this == DOUBLE ? Double.doubleToRawLongBits(number) : number;
    }

    /** The number itself, or for integers a million times it. */
    long near(double number) {
        return this == FLOAT
                ? Float.floatToRawIntBits((float) number)
                : this == DOUBLE ? Double.doubleToRawLongBits(number) : (long) (number * 1e6);
    }

    /** Extremes, zeros, subnormals, infinities, and NaNs of both signs, among them the kernels' padding. */
    long[] specials() {
        return switch (this) {
            case FLOAT, INT ->
                IntStream.of(
                                0,
                                1,
                                -1,
                                0x80000000,
                                0x80000001,
                                0x7FFFFFFF,
                                0x7FFFFFFE,
                                0x7F7FFFFF,
                                0xFF7FFFFF,
                                0x7F800000,
                                0xFF800000,
                                0x7F800001,
                                0xFF800001,
                                0x7FC00000,
                                0xFFC00000)
                        .asLongStream()
                        .toArray();
            case DOUBLE, LONG ->
                new long[] {
                    0,
                    1,
                    -1,
                    Long.MIN_VALUE,
                    Long.MIN_VALUE + 1,
                    Long.MAX_VALUE,
                    Long.MAX_VALUE - 1,
                    0x7FEFFFFFFFFFFFFFL,
                    0xFFEFFFFFFFFFFFFFL,
                    0x7FF0L << 48,
                    0xFFF0L << 48,
                    (0x7FF0L << 48) + 1,
                    (0xFFF0L << 48) + 1,
                    0x7FF8L << 48,
                    0xFFF8L << 48
                };
            default -> new long[] {0, 1, -1, 0x7F, 0x80, 0x7FFF, 0x8000};
        };
    }
}
