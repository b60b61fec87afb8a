/** Holds the mark of generated classes. It is nested, so that it cannot clash with a class of the same name. */
${modifiers}final class SortsmithSource {
    private SortsmithSource() {}

    /** Tools such as JaCoCo and Error Prone skip a class that has an annotation of this name, from any package. */
    public @interface Generated {}
}
