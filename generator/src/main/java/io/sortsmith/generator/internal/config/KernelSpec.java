package io.sortsmith.generator.internal.config;

import io.sortsmith.generator.network.Layout;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One kernel class. Its name follows the grammar {@code <Key>[<Value>]Bitonic<vectors>v}. */
public record KernelSpec(Elements elements, int vectors, Options options) {
    private static final Pattern NAME = Pattern.compile(
            "(int|long|float|double|short|char|byte)(int|long|float|double)?bitonic(\\d+)v", Pattern.CASE_INSENSITIVE);

    /** Returns the kernel that a text names, or null if it does not follow the grammar. */
    public static @Nullable KernelSpec named(String name, Options options) {
        Matcher matcher = NAME.matcher(name);
        if (!matcher.matches()) {
            return null;
        }
        String types = matcher.group(1) + (matcher.group(2) == null ? "" : ":" + matcher.group(2));
        return new KernelSpec(
                Parameters.types(types).get(0),
                Parameters.vectors(matcher.group(3)).get(0),
                options);
    }

    public int lanes() {
        return options.bits() / elements.lane().bits();
    }

    public int size() {
        return vectors * lanes();
    }

    /** The columns of that layout are sorted by the best published network. */
    public boolean holdsPublishedNetwork() {
        return options.layout() == Layout.COLUMNS && vectors > 1;
    }

    public String className() {
        return elements.title() + "Bitonic" + vectors + "v";
    }
}
