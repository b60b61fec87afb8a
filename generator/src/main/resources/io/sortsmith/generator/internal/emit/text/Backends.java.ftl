/** Puts the scalar back end for ${noun} together. */
${GENERATED}
public final class ${Class} {
    private ${Class}() {}

    public static Backend<${K}, ${V}> scalar() {
        Scans<${K}, ${V}> scans = new ${Name}Scans();
        Leaves<${K}, ${V}> leaves = new ${Name}Leaves(<#if Tagger?has_content>new ${Tagger}(), scans</#if>);
        return new Backend<>(
                new ${Name}Keys(), scans, new ${Name}Partition(), leaves, new ${Name}Deal(), new ${Name}Merge(),
                ${pairs?then("null", "new ${Name}Tally()")}, null, null, 0);
    }
}
