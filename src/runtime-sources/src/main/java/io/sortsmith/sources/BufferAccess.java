package io.sortsmith.sources;

import io.sortsmith.generator.internal.emit.text.Indenter;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import java.util.regex.Pattern;

/** Lets one template serve arrays and buffers: it is written for arrays, and this respells its element accesses. */
final class BufferAccess {
    private static final String ELEMENT = "\\b(keys|values)\\[([^\\[\\]]+)]";
    private static final Pattern STORE = Pattern.compile(ELEMENT + " = ([^;]+);");
    private static final Pattern LOAD = Pattern.compile(ELEMENT);

    private BufferAccess() {}

    /** Only the variables {@code keys} and {@code values} are buffers. */
    static SourceFile respell(SourceFile file) {
        String text = LOAD.matcher(STORE.matcher(file.text()).replaceAll("$1.put($2, $3);"))
                .replaceAll("$1.get($2)");
        return new SourceFile(file.path(), Indenter.layOut(text));
    }
}
