package io.sortsmith.engine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Holds the annotations of generated classes. They are nested, so that they cannot clash with classes of their names. */
public final class SortsmithSource {
    private SortsmithSource() {}

    /** Tools such as JaCoCo and Error Prone skip a class that has an annotation of this name, from any package. */
    public @interface Generated {}

    /** Marks a type that includes null. Checkers know an annotation of this name, from any package. */
    @Target(ElementType.TYPE_USE)
    public @interface Nullable {}
}
