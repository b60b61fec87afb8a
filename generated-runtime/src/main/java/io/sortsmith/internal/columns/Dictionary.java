package io.sortsmith.internal.columns;

import io.sortsmith.internal.elements.Bits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the strings of a column that has few distinct ones, such as countries or categories, by their ranks. Those
 * can be packed together with the next columns, and no string is read a second time.
 */
final class Dictionary {
    private static final int FEWEST_ROWS = 2048;

    /** With fewer rows for each distinct string, sorting the distinct ones takes as long as sorting all. */
    private static final int ROWS_PER_DISTINCT = 8;

    /** A larger table would not stay in the cache. */
    private static final int MOST_DISTINCT = 1 << 14;

    /** Hashing reads all of a string, where sorting may read only its start. */
    private static final int LONGEST = 64;

    private Dictionary() {}

    /** Returns the rank of each string among the distinct ones, or null if there are too many. */
    static int @Nullable [] ranks(String[] strings) {
        int most = Math.min(MOST_DISTINCT, strings.length / ROWS_PER_DISTINCT);
        if (strings.length < FEWEST_ROWS) {
            return null;
        }
        int slotBits = Bits.width(most) + 1;
        int[] table = new int[1 << slotBits];
        String[] distinct = new String[most];

        int count = 0;
        int spareProbes = strings.length;
        // By this row, some strings repeat if there are few enough.
        int trial = 6 * (int) Math.sqrt(most);
        int[] numbers = new int[trial];
        for (int row = 0; row < strings.length; row++) {
            String string = strings[row];
            if (string.length() > LONGEST || (row == trial && count > trial - 6)) {
                return null;
            }
            if (row == trial) {
                numbers = Arrays.copyOf(numbers, strings.length);
            }
            int slot = (string.hashCode() * 0x9E3779B9) >>> -slotBits;
            while (table[slot] != 0 && !string.equals(distinct[table[slot] - 1])) {
                if (spareProbes-- == 0) {
                    return null;
                }
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == 0) {
                if (count == most) {
                    return null;
                }
                distinct[count] = string;
                table[slot] = ++count;
            }
            numbers[row] = table[slot] - 1;
        }
        return toRanks(numbers, Arrays.copyOf(distinct, count));
    }

    private static int[] toRanks(int[] numbers, String[] distinct) {
        String[] sorted = distinct.clone();
        Arrays.sort(sorted);
        int[] rankOf = new int[distinct.length];
        Arrays.setAll(rankOf, number -> Arrays.binarySearch(sorted, distinct[number]));
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = rankOf[numbers[row]];
        }
        return numbers;
    }
}
