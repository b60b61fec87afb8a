/** Stands in for the vector code of ${noun}. From JDK 17 on, a multi-release jar has another class of this name. */
${GENERATED}
public final class ${Class} implements Vectorizer<${K}, ${V}> {
    @Override
    public int[] widths() {
        return new int[0];
    }

    @Override
    public Backend<${K}, ${V}> vectorize(Backend<${K}, ${V}> scalar, int width) {
        throw new IllegalArgumentException("there is no code for any width");
    }
}
