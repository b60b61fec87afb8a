package io.sortsmith.sources;

import io.sortsmith.generator.internal.emit.text.Indenter;
import io.sortsmith.generator.internal.emit.text.JavaText;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets one template serve arrays and buffers: it is written for arrays, and this respells its element accesses. Only the
 * variables {@code keys} and {@code values} are buffers. An access that has no counterpart, such as {@code keys[i]++}, becomes
 * code that does not compile.
 */
final class BufferAccess {
    private static final Pattern ARRAY = Pattern.compile("\\b(keys|values)\\[");
    private static final String ASSIGNMENT = " = ";

    private BufferAccess() {}

    static SourceFile respell(SourceFile file) {
        return new SourceFile(file.path(), Indenter.layOut(respell(file.text())));
    }

    /** Takes a whole file, or an expression. */
    static String respell(String source) {
        String code = JavaText.masked(source);
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Matcher array = ARRAY.matcher(code); array.find(done); ) {
            int closing = JavaText.closing(code, array.end() - 1);
            String index = respell(source.substring(array.end(), closing));
            text.append(source, done, array.end() - 1);
            done = closing + 1;
            if (code.startsWith(ASSIGNMENT, done)) {
                int end = code.indexOf(';', done);
                text.append(".put(" + index + ", " + respell(source.substring(done + ASSIGNMENT.length(), end)) + ")");
                done = end;
            } else {
                text.append(".get(" + index + ")");
            }
        }
        return text.append(source.substring(done)).toString();
    }
}
