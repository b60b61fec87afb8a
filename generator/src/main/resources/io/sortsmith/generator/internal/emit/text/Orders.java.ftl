/** The stable order of ${noun}. */
${GENERATED}
public final class ${Class} extends Orders<${K}, ${t}[]> {
    /** The second gate is that of the sort for the tags of long ranges. */
    public static ${Class} of(SortGate<${K}, None> gate, SortGate<${t}[], None> wide) {
        SortsmithHeadroom.require();
        return new ${Class}(gate, wide);
    }

    private ${Class}(SortGate<${K}, None> gate, SortGate<${t}[], None> wide) {
        super(gate, IntBackends.scalar(), new ${Narrow}(), wide, new ${Wide}());
    }
}
