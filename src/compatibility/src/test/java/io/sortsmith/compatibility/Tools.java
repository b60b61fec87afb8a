package io.sortsmith.compatibility;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.spi.ToolProvider;

/** Runs the JDK's tools in this JVM. */
final class Tools {
    private Tools() {}

    /** Returns the output of a run that must succeed. */
    static String run(String name, List<String> arguments) {
        StringWriter out = new StringWriter();
        PrintWriter writer = new PrintWriter(out);
        if (ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments.toArray(String[]::new)) != 0) {
            throw new AssertionError(out);
        }
        return out.toString();
    }
}
