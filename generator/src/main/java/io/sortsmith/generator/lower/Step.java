package io.sortsmith.generator.lower;

import java.util.List;

/** One step of a {@link Program}. It replaces the contents of the one or two vectors that it names. */
public sealed interface Step {
    /** Returns the index of the network's layer that this step applies or prepares. */
    int layer();

    /** Returns the vectors that this step reads and writes. */
    List<Integer> vectors();

    /**
     * Moves lanes within a vector.
     *
     * @param layer see {@link #layer()}
     * @param vector the vector
     * @param indexes for each lane, the lane that it takes its value from
     */
    record Permute(int layer, int vector, List<Integer> indexes) implements Step {
        /** Copies the list. */
        public Permute {
            indexes = List.copyOf(indexes);
        }

        @Override
        public List<Integer> vectors() {
            return List.of(vector);
        }
    }

    /**
     * Deals the lanes of two vectors out again, with one two-source permute for each. An index below the lane count
     * names a lane of {@code first}; the higher ones name the lanes of {@code second}.
     *
     * @param layer see {@link #layer()}
     * @param first one vector
     * @param second the other vector
     * @param firstIndexes where each lane of the new first vector comes from
     * @param secondIndexes where each lane of the new second vector comes from
     */
    record Regroup(int layer, int first, int second, List<Integer> firstIndexes, List<Integer> secondIndexes)
            implements Step {
        /** Copies the lists. */
        public Regroup {
            firstIndexes = List.copyOf(firstIndexes);
            secondIndexes = List.copyOf(secondIndexes);
        }

        @Override
        public List<Integer> vectors() {
            return List.of(first, second);
        }
    }

    /**
     * Compares two vectors lane by lane.
     *
     * @param layer see {@link #layer()}
     * @param low the vector that takes the minimums
     * @param high the vector that takes the maximums
     */
    record MinMax(int layer, int low, int high) implements Step {
        @Override
        public List<Integer> vectors() {
            return List.of(low, high);
        }
    }

    /**
     * Compares lanes within a vector by permute, min, max and blend: the paper's {@code compare_and_exchange}.
     *
     * @param layer see {@link #layer()}
     * @param vector the vector
     * @param indexes each lane's partner, or the lane itself if it is not compared
     * @param mask bit {@code i} is set if lane {@code i} takes the maximum
     */
    record Exchange(int layer, int vector, List<Integer> indexes, long mask) implements Step {
        /** Copies the list. */
        public Exchange {
            indexes = List.copyOf(indexes);
        }

        @Override
        public List<Integer> vectors() {
            return List.of(vector);
        }
    }
}
