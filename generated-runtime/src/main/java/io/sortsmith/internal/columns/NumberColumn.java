package io.sortsmith.internal.columns;

import io.sortsmith.internal.dispatch.Gates;
import io.sortsmith.kernels.internal.backend.Scans;
import io.sortsmith.kernels.internal.dispatch.SortGate;
import io.sortsmith.kernels.internal.dispatch.SortsmithGate;
import io.sortsmith.kernels.internal.elements.DoubleKeys;
import io.sortsmith.kernels.internal.elements.FloatKeys;
import io.sortsmith.kernels.internal.elements.Keys;
import io.sortsmith.kernels.internal.elements.None;

/** A column of numbers, read as longs whose signed order is the order wanted. */
public abstract class NumberColumn extends Column {
    final int bits;
    private final long mask;
    private final long flip;

    private NumberColumn(int bits, Direction direction) {
        this.bits = bits;
        mask = direction == Direction.UNSIGNED ? -1L >>> (Long.SIZE - bits) : -1;
        flip = direction == Direction.DESCENDING
                ? -1
                : direction == Direction.UNSIGNED && bits == Long.SIZE ? Long.MIN_VALUE : 0;
    }

    public static <K> NumberColumn of(SortGate<K, None> gate, K keys, Direction direction) {
        Keys<K, None> type = gate.pool().type;
        // As a signed number, a char takes one bit more.
        return new NumberColumn(type.least == 0 ? type.keyBits + 1 : type.keyBits, direction) {
            @Override
            long plainKey(int row) {
                return type.key(keys, row);
            }

            @Override
            void readPlain(int from, long[] into, int count) {
                type.readKeys(keys, from, into, count);
            }

            @Override
            int orderedUpTo(int from, int to) {
                return direction == Direction.UNSIGNED
                        ? super.orderedUpTo(from, to)
                        : gate.pool().route().backend.scans.runEnd(keys, from, to, direction == Direction.DESCENDING);
            }

            @Override
            int nextBefore(int other, boolean orTies, int from, int to) {
                long key = type.key(keys, other);
                boolean descending = direction == Direction.DESCENDING;
                if (direction == Direction.UNSIGNED || (orTies && key == (descending ? type.least : type.greatest))) {
                    return super.nextBefore(other, orTies, from, to);
                }
                int step = orTies ? 1 : 0;
                Scans<K, None> scans = gate.pool().route().backend.scans;
                return descending
                        ? scans.skipWithin(keys, from, to, type.least, key - step)
                        : scans.skipWithin(keys, from, to, key + step, type.greatest);
            }

            @Override
            SortsmithGate gate() {
                return gate;
            }
        };
    }

    /** Takes an array of any primitive type. */
    public static NumberColumn of(Object keys, Direction direction) {
        if (keys instanceof int[] ints) {
            return of(Gates.ofInt(), ints, direction);
        } else if (keys instanceof long[] longs) {
            return of(Gates.ofLong(), longs, direction);
        } else if (keys instanceof float[] floats) {
            return of(Gates.ofFloat(), floats, direction);
        } else if (keys instanceof double[] doubles) {
            return of(Gates.ofDouble(), doubles, direction);
        } else if (keys instanceof short[] shorts) {
            return of(Gates.ofShort(), shorts, direction);
        } else if (keys instanceof char[] chars) {
            return of(Gates.ofChar(), chars, direction);
        }
        return keys instanceof byte[] bytes
                ? of(Gates.ofByte(), bytes, direction)
                : ofFlags((boolean[]) keys, direction);
    }

    /** Takes floats or doubles. Adding 0.0 turns -0.0 into 0.0, and leaves every other key as it is. */
    public static NumberColumn withZerosEqual(Object keys, Direction direction) {
        if (keys instanceof float[] floats) {
            return new NumberColumn(Float.SIZE, direction) {
                @Override
                long plainKey(int row) {
                    return FloatKeys.keyOf(floats[row] + 0.0f);
                }
            };
        }
        double[] doubles = (double[]) keys;
        return new NumberColumn(Double.SIZE, direction) {
            @Override
            long plainKey(int row) {
                return DoubleKeys.keyOf(doubles[row] + 0.0);
            }
        };
    }

    private static NumberColumn ofFlags(boolean[] keys, Direction direction) {
        return new NumberColumn(1, direction) {
            @Override
            long plainKey(int row) {
                return (keys[row] ? 1 : 0) - 1L;
            }
        };
    }

    abstract long plainKey(int row);

    void readPlain(int from, long[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = plainKey(from + i);
        }
    }

    @Override
    int nextBefore(int other, boolean orTies, int from, int to) {
        long limit = key(other);
        int row = from;
        while (row < to && (orTies ? key(row) > limit : key(row) >= limit)) {
            row++;
        }
        return row;
    }

    @Override
    final int compare(int row, int other) {
        return Long.compare(key(row), key(other));
    }

    final long key(int row) {
        return (plainKey(row) & mask) ^ flip;
    }

    final void read(int from, long[] into, int count) {
        readPlain(from, into, count);
        if (mask != -1 || flip != 0) {
            for (int i = 0; i < count; i++) {
                into[i] = (into[i] & mask) ^ flip;
            }
        }
    }

    /** No key of a column of fewer than 64 bits is below this. */
    final long least() {
        return mask != -1 ? 0 : -1L << (bits - 1);
    }
}
