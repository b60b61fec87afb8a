/** The two-way split of ${label} as a scalar loop. It has no branch on the keys. */
${GENERATED}
final class ${Name}Partition implements Partition<${K}, ${V}> {
    @Override
    public int partition(${K} keys, ${V} values, int from, int to, long pivot, Staging<${K}, ${V}> staging) {
        return split(keys, values, from, to, pivot);
    }

    static int split(${K} keys, ${V} values, int from, int to, long pivot) {
        ${order} limit = ${toOrder}pivot;
        int left = from;
        for (int i = from; i < to; i++) {
            <@swap "i" "left"/>
            left += Bits.oneIfAtMost(${bits("moved")}, limit);
        }
        return left;
    }
}
