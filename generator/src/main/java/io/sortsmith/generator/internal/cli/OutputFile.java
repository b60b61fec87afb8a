package io.sortsmith.generator.internal.cli;

import io.sortsmith.generator.internal.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The option {@code --output} of the commands that write one text. */
final class OutputFile {
    private OutputFile() {}

    static boolean isStandardOutput(@Nullable Path output) {
        return output == null || output.toString().equals("-");
    }

    static void checkIsNot(@Nullable Path output, String input) throws IOException {
        if (output != null
                && Files.exists(output)
                && new File(input).exists()
                && Files.isSameFile(output, Path.of(input))) {
            throw BadInputException.of("output", output.toString(), "it must not be the network's own file");
        }
    }

    static void write(@Nullable Path output, String text, PrintWriter standard) {
        if (output == null || isStandardOutput(output)) {
            standard.print(text);
            return;
        }
        try {
            Path folder = output.toAbsolutePath().getParent();
            if (folder != null && !Files.exists(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(output, text);
        } catch (IOException e) {
            throw BadInputException.of(
                    "output",
                    output.toString(),
                    "it must be a file that can be written (" + BadInputException.reason(e) + ")");
        }
    }
}
