package io.sortsmith.sources;

import io.sortsmith.generator.internal.emit.text.Imports;
import io.sortsmith.generator.internal.emit.text.Indenter;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import java.util.Locale;
import java.util.regex.Pattern;

/** Lets one template serve arrays and buffers: it is written for arrays, and this respells its element accesses. */
final class BufferAccess {
    private static final String ELEMENT = "\\b(keys|values)\\[([^\\[\\]]+)]";
    private static final Pattern STORE = Pattern.compile(ELEMENT + " = ([^;]+);");
    private static final Pattern LOAD = Pattern.compile(ELEMENT);

    private static final Pattern PARAMETER = Pattern.compile("\\b([a-z])([a-z]+)\\[] (?=keys|values)");

    private BufferAccess() {}

    /** Only the variables {@code keys} and {@code values} are buffers. */
    static SourceFile respell(SourceFile file) {
        String text = LOAD.matcher(STORE.matcher(file.text()).replaceAll("$1.put($2, $3);"))
                .replaceAll("$1.get($2)");
        return new SourceFile(file.path(), Indenter.layOut(text));
    }

    /** The generator's scalar networks also need another name, and other parameters. */
    static SourceFile respellNetworks(SourceFile networks) {
        String text = PARAMETER
                .matcher(networks.text())
                .replaceAll(array -> array.group(1).toUpperCase(Locale.ROOT) + array.group(2) + "Buffer ");
        return Imports.addOfJdk(respell(new SourceFile(
                networks.path().replace("Bitonic", "BufferBitonic"), text.replace("Bitonic", "BufferBitonic"))));
    }
}
