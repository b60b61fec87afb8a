package io.sortsmith.internal.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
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

    /** Returns the rank of each of the first strings among the distinct ones, or null if there are too many of those. */
    static int @Nullable [] ranks(String[] strings, int rows) {
        if (rows < FEWEST_ROWS) {
            return null;
        }
        int most = Math.min(MOST_DISTINCT, rows / ROWS_PER_DISTINCT);
        // By this row, some strings repeat if there are few enough.
        int trial = 6 * (int) Math.sqrt(most);
        Map<String, Integer> numberOf = new HashMap<>(2 * trial, 0.25f);
        int[] numbers = new int[trial];
        for (int row = 0; row < rows; row++) {
            // A null row is set apart before its rank is read.
            String string = strings[row] != null ? strings[row] : "";
            if (string.length() > LONGEST || (row == trial && numberOf.size() > trial - 6) || numberOf.size() > most) {
                return null;
            }
            if (row == trial) {
                numbers = Arrays.copyOf(numbers, rows);
            }
            Integer number = numberOf.get(string);
            if (number == null) {
                number = numberOf.size();
                numberOf.put(string, number);
            }
            numbers[row] = number;
        }
        int[] rankOf = new int[numberOf.size()];
        int rank = 0;
        for (int number : new TreeMap<>(numberOf).values()) {
            rankOf[number] = rank++;
        }
        for (int row = 0; row < rows; row++) {
            numbers[row] = rankOf[numbers[row]];
        }
        return numbers;
    }
}
