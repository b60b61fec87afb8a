package io.sortsmith.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sortsmith.generator.internal.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The outcome of one command line. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        return withInput(new byte[0], arguments);
    }

    /** Runs {@code generate} with the options, for the package {@code p} in the folder. */
    static Run generate(Path folder, Object... options) {
        return of(Stream.concat(Stream.of("generate", "--package", "p", "--output", folder), Stream.of(options))
                .toArray());
    }

    static Run withInput(String input, Object... arguments) {
        return withInput(input.getBytes(UTF_8), arguments);
    }

    static Run withInput(byte[] input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.run(words, new ByteArrayInputStream(input), new PrintWriter(out), new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    /** The output of a run that must have succeeded. */
    String ok() {
        assertThat(status).as(out + err).isZero();
        return out;
    }

    /** The message of a run that must have been refused. */
    String refusal() {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(err).doesNotContain("\tat ", "Exception");
        return err;
    }
}
