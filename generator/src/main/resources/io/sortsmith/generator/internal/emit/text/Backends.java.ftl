/** Puts the scalar back end for ${noun} together. */
${GENERATED}
public final class ${Class} {
    private ${Class}() {}

    public static Backend<${K}, ${V}> scalar() {
        Leaves<${K}, ${V}> leaves = new ${Name}Leaves(<#if Name != "Int">new IntLeaves()</#if>);
        return new Backend<>(
                new ${Name}Keys(), new ${Name}Scans(), new ${Name}Partition(), leaves, new ${Name}Deal(), new ${Name}Merge(),
                ${pairs?then("null", "new ${Name}Tally()")}, null, 0);
    }
}
