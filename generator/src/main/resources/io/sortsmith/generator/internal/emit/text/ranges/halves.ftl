<#--
  Ranges beyond the largest kernel, whose parts are sorted and then merged. Support also gives:
    Merger        the class from Merger.java.ftl
    servesLeaves  whether the engine uses the class, and not only single kernels, whose ranges always fill a vector
    merges        whether the engine also merges runs with it
-->
<#-- The method sortKeys. The nested text continues its if statement, for the lengths that one kernel takes. -->
<#macro sortingByHalves>
    /** The range fills a vector, and so do both of its parts. */
    private static void sortKeys(${parameters}, int from, int to, ${scratchParameters}) {
        int length = to - from;
        if (length > BLOCK) {
            int middle = Math.min(from + Integer.highestOneBit(length - 1), to - LANES);
            sortKeys(${arrays}, from, middle, ${scratch});
            sortKeys(${arrays}, middle, to, ${scratch});
            mergeKeys(${arrays}, from, middle, to, ${scratch});
<#nested>
        }
    }

    /** Both runs fill a vector. The merger leaves a few keys at each end, which are simply sorted. */
    private static void mergeKeys(${parameters}, int from, int middle, int to, ${scratchParameters}) {
        ${Merger}.mergeAllButEnds(${arrays}, from, middle, to);
        int first = ${Merger}.keysAtEnd(middle - from);
        if (first > 0) {
            sortKeys(${arrays}, from, from + Math.max(first, LANES), ${scratch});
        }
        int last = ${Merger}.keysAtEnd(to - middle);
        if (last > 0) {
            sortKeys(${arrays}, to - Math.max(last, LANES), to, ${scratch});
        }
    }
</#macro>
<#-- The method merge. The nested text calls mergeKeys for the runs from, border and to. -->
<#macro merging>
    /** Merges two sorted runs that follow each other. */
    public static void merge(${parameters}, int from, int middle, int to) {
        if (from == middle || middle == to) {
            return;
        }
        if (to - from <= ${Merger}.FINISHED) {
            sort(${arrays}, from, to);
            return;
        }
        <@borrowing "mergeAny(${arrays}, from, middle, to, ${lent})"/>
    }

    private static void mergeAny(${parameters}, int from, int middle, int to, ${scratchParameters}) {
        // A run that fills no vector takes in keys of the other one.
        int border = Math.max(from + LANES, Math.min(middle, to - LANES));
        if (border != middle) {
            sort(${arrays}, border > middle ? from : border, border > middle ? border : to, ${scratch});
        }
<#nested>
    }
</#macro>
<#-- The methods exercise and exerciseShort. The nested text adds to the first, and the second calls exerciseCopies. -->
<#macro exercises>
    /**
     * Calls each vector method once, on arrays of {@code 2 * BLOCK} elements. Loops make two passes, to take each branch.
     * The offset is 0, or -1 for empty calls.
     */
    public static void exercise(${parameters}, int offset) {
        exerciseShort(${arrays}, offset);
        ${Merger}.exercise(${arrays}, offset);
<#nested>
    }

    /** The same for those methods that a range of up to {@link #BLOCK} elements needs. */
    public static void exerciseShort(${parameters}, int offset) {
        <@exercisePadded/>
        <@borrowing "exerciseCopies(${arrays}, offset, ${lent})"/>
    }
</#macro>
