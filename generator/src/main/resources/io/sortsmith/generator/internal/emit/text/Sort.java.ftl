<#-- An integer with the sign of a difference. -->
<#function signOf difference><#return floating?then(raw(difference), "(${difference})")></#function>
/**
 * The complete sort of ${label}, behind its gate. Its callers check the range. Each call of a loop has one receiver type
 * here, so the JIT inlines it, which matters to short ranges. In the engine's own classes, all types share such calls.
 */
${GENERATED}
public final class ${Name}Sort extends SortGate<${K}, ${V}> {
    /** Shorter ranges go straight to a scalar network. */
    private static final int SHORTEST_ROUTED = 8;

    /** Up to this length, sorting costs less than looking for the order that a range is said to have. */
    private static final int LONGEST_UNSCANNED = 64;

    private static ${Class} scalar;

    /** The vector code is null for a sort that has only scalar code. */
    public ${Class}(VectorCode<${K}, ${V}> vectorCode) {
        super(vectorCode, ${[keyBits, valueBits]?max});
    }

    /** The sort that single kernels fall back on. Threads may each make one, of which the last stays. */
    public static ${Class} scalar() {
        ${Class} made = scalar;
        if (made == null) {
            made = new ${Class}(null);
            scalar = made;
        }
        return made;
    }

    /** Returns this sort, on vector code whatever the JVM makes of it. */
    public ${Class} bare() {
        useVectorCodeAtOnce();
        return this;
    }

    public void sort(${parameters}, int from, int to) {
        int length = to - from;
        if (length < SHORTEST_ROUTED && isSettled()) {
            ${Networks}.sort(${arrays}, from, length);
            return;
        }
        long started = start(length);
        Pool<${K}, ${V}> pool = ${pairs?then("pool()", "poolUnlessLittle(length)")};
        Route<${K}, ${V}> route = <#if !pairs>pool == null ? null : </#if>pool.route();
        <#if !pairs>
        if (route == null || route.handover.takesLength(length)) {
            Arrays.sort(keys, from, to);
        } else </#if>if (length <= route.uncheckedUpTo || (length <= route.inPlaceUpTo && zigzags(keys, from))) {
            route.backend.leaves.sortInPlace(${both}, from, to);
        } else {
            Sorter.sort(pool, route, ${both}, from, to);
        }
        stop(started, length);
    }

    public void sortDescending(${parameters}, int from, int to) {
        Pool<${K}, ${V}> pool = ${pairs?then("pool()", "poolUnlessLittle(to - from)")};
        Scans<${K}, ${V}> scans = <#if !pairs>pool == null ? new ${Name}Scans() : </#if>pool.route().backend.scans;
        if (to - from <= LONGEST_UNSCANNED || scans.runEnd(keys, from, to, true) < to) {
            sort(${arrays}, from, to);
            scans.reverse(${both}, from, to);
        }
    }

    /** Merges two runs that follow each other, and sorts them if they are no runs. */
    public void merge(${parameters}, int from, int middle, int to) {
        if (to - from <= LONGEST_UNSCANNED || Merges.ifSorted(this, ${both}, from, middle, to) != Merges.MERGED) {
            sort(${arrays}, from, to);
        }
    }

    public void mergeDescending(${parameters}, int from, int middle, int to) {
        if (to - from <= LONGEST_UNSCANNED) {
            sortDescending(${arrays}, from, to);
            return;
        }
        Scans<${K}, ${V}> scans = pool().route().backend.scans;
        scans.reverse(${both}, from, to);
        merge(${arrays}, from, from + (to - middle), to);
        scans.reverse(${both}, from, to);
    }

<#if !pairs && keyBits gte 32>
    public void select(${K} keys, int from, int to, int k) {
        loadScalarCode();
        Selections.select(this, keys, None.VALUES, from, to, k, k + 1, null);
    }

    public void selectDescending(${K} keys, int from, int to, int k) {
        select(keys, from, to, from + (to - 1 - k));
        pool().route().backend.scans.reverse(keys, None.VALUES, from, to);
    }

    public int partition(${K} keys, int from, int to, ${k} pivot) {
        loadScalarCode();
        return Selections.partition(this, keys, None.VALUES, from, to, ${Name}Keys.keyOf(pivot));
    }

    /** Puts the keys below the pivot first, and then turns the range round. */
    public int partitionDescending(${K} keys, int from, int to, ${k} pivot) {
        if (pool().type.least == ${Name}Keys.keyOf(pivot)) {
            return to;
        }
        int middle = Selections.partition(this, keys, None.VALUES, from, to, ${Name}Keys.keyOf(pivot) - 1);
        pool().route().backend.scans.reverse(keys, None.VALUES, from, to);
        return from + (to - middle);
    }

    /** Making the pool checks that there is room for the initialisers of the classes that the arguments then name. */
    private void loadScalarCode() {
        pool();
    }

</#if>
    @Override
    protected Backend<${K}, ${V}> scalarBackend() {
        return ${Name}Backends.scalar();
    }

    /** Whether the first five keys seem to both rise and fall. A wrong guess, as after an overflow, only costs time. */
    private static boolean zigzags(${K} keys, int from) {
        <#list 0..4 as i>
        ${k} k${i} = keys[${plus("from", i)}];
        </#list>
        ${order} falls = <#list 1..4 as i>${signOf("k${i} - k${i - 1}")}<#sep> | </#list>;
        ${order} rises = <#list 1..4 as i>${signOf("k${i - 1} - k${i}")}<#sep> | </#list>;
        return (falls & rises) < 0;
    }
}
