package io.sortsmith.benchmarks.timing;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.render.Subject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The source of the loops that take a batch of inputs through a network, and through {@code Arrays.sort}. */
final class Harness {
    static final String PACKAGE = Subject.DEFAULTS.packageName();

    private static final String JAVA = """
            package %1$s;

            public final class %2$s implements java.util.function.BiConsumer<Object, Object> {
                public void accept(Object keyArray, Object valueArray) {
                    %3$s[] keys = (%3$s[]) keyArray;
                    %4$s[] values = (%4$s[]) valueArray;
                    for (int at = 0; at < keys.length; at += %5$s) {
                        %6$s
                    }
                }
            }
            """;

    /** The function is not inlined, or the compiler could work on several inputs at once, which the Java does not. */
    private static final String C_FUNCTION = """
            #include "%1$s.h"
            __attribute__((noinline)) static void one_%1$s(void *keys, void *values, int at) {
                (void) values;
                %1$s(%2$s);
            }
            """;

    private static final String C = """
            #include <jni.h>
            %s
            JNIEXPORT void JNICALL Java_io_sortsmith_benchmarks_timing_Contest_runC(
                    JNIEnv *env, jclass owner, jint network, jarray keyArray, jarray valueArray) {
                int length = (*env)->GetArrayLength(env, keyArray);
                void *keys = (*env)->GetPrimitiveArrayCritical(env, keyArray, 0);
                void *values = (*env)->GetPrimitiveArrayCritical(env, valueArray, 0);
            %s
                (*env)->ReleasePrimitiveArrayCritical(env, valueArray, values, 0);
                (*env)->ReleasePrimitiveArrayCritical(env, keyArray, keys, 0);
            }
            """;

    private Harness() {}

    /** The name of a network's own class or function. */
    static String network(int index) {
        return "Network" + index;
    }

    static String ours(int index) {
        return "Ours" + index;
    }

    static String jdk(int index) {
        return "Jdk" + index;
    }

    static String ours(int index, Subject subject) {
        Task task = Task.of(subject);
        String owner = network(index) + ".";
        String verb = subject.named().verb();
        if (subject.kernel() != null) {
            return loop(
                    ours(index), task, owner + (task.value() == null ? "sort(keys, at);" : "sort(keys, values, at);"));
        }
        if (subject.plan() != null || subject.selection() == null) {
            return loop(
                    ours(index), task, owner + verb + (subject.plan() == null ? "" : "InRegisters") + "(keys, at);");
        }
        // A scalar selector leaves its input as it is. The array of values takes its results on their way to their
        // ranks.
        List<Integer> ranks = task.ranks();
        return loop(
                ours(index),
                task,
                owner + "select(keys, at, values, 0);"
                        + IntStream.range(0, ranks.size())
                                .mapToObj(i -> " keys[at + " + ranks.get(i) + "] = values[" + i + "];")
                                .collect(Collectors.joining()));
    }

    static String jdk(int index, Task task) {
        return loop(jdk(index), task, "java.util.Arrays.sort(keys, at, at + " + task.size() + ");");
    }

    static String c(List<Task> tasks) {
        StringBuilder functions = new StringBuilder();
        StringBuilder loops = new StringBuilder();
        for (int i = 0; i < tasks.size(); i++) {
            Task task = tasks.get(i);
            ElementType value = task.value();
            functions.append(C_FUNCTION.formatted(
                    network(i), pointer("keys", task.key()) + (value == null ? "" : ", " + pointer("values", value))));
            loops.append("    for (int at = 0; network == %s && at < length; at += %s) one_%s(keys, values, at);\n"
                    .formatted(i, task.size(), network(i)));
        }
        return C.formatted(functions, loops);
    }

    private static String pointer(String array, ElementType type) {
        return "(void *) ((char *) " + array + " + " + type.bits() / Byte.SIZE + " * at)";
    }

    private static String loop(String name, Task task, String statements) {
        return JAVA.formatted(
                PACKAGE, name, task.key(), task.value() == null ? task.key() : task.value(), task.size(), statements);
    }
}
