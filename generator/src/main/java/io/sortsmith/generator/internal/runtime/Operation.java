package io.sortsmith.generator.internal.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One method name of VectorSort, from which its overloads are written.
 *
 * @param summary Javadoc, in which %s stands for what is worked on: "an array" or "a range"
 * @param call the name of the runtime's method that does the work
 * @param extra the parameter after the range, or null
 */
record Operation(
        String name, String summary, String call, @Nullable Extra extra) {
    /** A last parameter: an int, or the pivot, which has the keys' type. */
    record Extra(String name, String javadoc, String failure) {}

    private static final Extra PIVOT = new Extra("pivot", "the greatest key that goes to the left; need not occur", "");
    private static final Extra COUNT = new Extra(
            "count",
            "how many indexes are wanted",
            "IllegalArgumentException if {@code count} is negative or exceeds the number of keys");
    private static final String PARALLEL =
            " Works in the caller's fork/join pool if there is one, else in the common pool.";

    static final Operation SORT =
            new Operation("sort", "Sorts %s into ascending order, as {@code Arrays.sort} does.", "sort", null);
    static final Operation UNSIGNED =
            new Operation("sortUnsigned", "Sorts %s into ascending order, as unsigned numbers.", "sort", null);

    static final List<Operation> ON_KEYS = List.of(
            new Operation("sortDescending", "Sorts %s into descending order: NaNs first.", "sortDescending", null),
            new Operation(
                    "parallelSort",
                    "Sorts %s into ascending order, on several threads." + PARALLEL,
                    "parallelSort",
                    null),
            new Operation(
                    "partition",
                    "Moves the elements of %s that are at most the pivot before the others.",
                    "partition",
                    PIVOT),
            new Operation(
                    "select",
                    "Rearranges %s so that {@code a[k]} is as if sorted, with nothing larger before it and nothing smaller after it.",
                    "select",
                    new Extra(
                            "k",
                            "an index into {@code a}",
                            "ArrayIndexOutOfBoundsException if {@code k} is not among the indexes worked on")),
            new Operation(
                    "partialSort",
                    "Rearranges %s so that the elements before {@code end} are as if sorted. The others follow in no particular order.",
                    "partialSort",
                    new Extra(
                            "end",
                            "the index after the last sorted element",
                            "ArrayIndexOutOfBoundsException if {@code end} lies outside what is worked on")));

    static final List<Operation> ON_PAIRS = List.of(
            new Operation(
                    "sortByKey",
                    "Sorts %s of pairs by ascending key. Equal keys come in no particular order.",
                    "sort",
                    null),
            new Operation(
                    "sortByKeyDescending",
                    "Sorts %s of pairs by descending key. Equal keys come in no particular order.",
                    "sortDescending",
                    null),
            new Operation(
                    "parallelSortByKey",
                    "Sorts %s of pairs by ascending key, on several threads." + PARALLEL,
                    "parallelSort",
                    null),
            new Operation(
                    "partitionByKey",
                    "Moves the pairs of %s whose key is at most the pivot before the others.",
                    "partition",
                    PIVOT));

    /** Their call says whether the order is descending. */
    static final List<Operation> TO_INDEXES = List.of(
            new Operation(
                    "argsort",
                    "Returns the indexes of %s by ascending key, equal keys by ascending index.",
                    "false",
                    null),
            new Operation(
                    "argsortDescending",
                    "Returns the indexes of %s by descending key, equal keys by ascending index.",
                    "true",
                    null),
            new Operation(
                    "indexesOfSmallest",
                    "Returns the first indexes that {@code argsort} would return for %s.",
                    "false",
                    COUNT),
            new Operation(
                    "indexesOfLargest",
                    "Returns the first indexes that {@code argsortDescending} would return for %s.",
                    "true",
                    COUNT));

    boolean partitions() {
        return PIVOT.equals(extra);
    }

    boolean returnsIndexes() {
        return TO_INDEXES.contains(this);
    }
}
