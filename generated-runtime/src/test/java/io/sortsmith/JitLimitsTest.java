package io.sortsmith;

import static io.sortsmith.ChildJvm.MODULE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@Jit
class JitLimitsTest {
    private static final String GAVE_UP = "(?m)io\\.sortsmith.*COMPILE SKIPPED: (?!concurrent class loading).*";

    /** The bytecodes of the longest method that C2 inlines. */
    private static final int LONGEST_INLINED = 325;

    /** HotSpot's {@code PerMethodTrapLimit}. */
    private static final int TRAP_LIMIT = 100;

    /** Each of these asks for the kind of its operator, in code that all share. A shift by a number asks twice. */
    private static final String LANEWISE = "(?<!Math)\\.(min|max|and|or|add|sub|abs|lanewise)\\(|[AL]SH[RL]";

    /** C2 counts one trap in that shared code for each operation. At the limit, JDK 17 may box one of them. */
    @Test
    void noMethodHasAsManyLanewiseOperationsAsC2AllowsTraps() throws IOException {
        int most = 0;
        try (Stream<Path> files = Files.walk(Path.of("target/generated-sources/sortsmith"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                for (String method : Files.readString(file).split("\n    }\n", -1)) {
                    int operations = find(LANEWISE, method).size();
                    assertThat(operations).as("a method of %s", file).isLessThan(TRAP_LIMIT);
                    most = Math.max(most, operations);
                }
            }
        }
        assertThat(most).as("the largest stage").isGreaterThan(TRAP_LIMIT / 2);
    }

    /** A method of more than 8,000 bytecodes, C2's limit, is not compiled by C1 either. */
    @Test
    void c1CompilesEveryStageWithFullProfiling() throws Exception {
        // One JVM compiles on one core, so two share the work.
        FutureTask<String> odd = new FutureTask<>(() -> compileWithC1("odd-kernels"));
        new Thread(odd).start();
        String log = compileWithC1("even-kernels") + odd.get();
        assertThat(find(GAVE_UP, log)).isEmpty();
        Set<String> compiled = Set.copyOf(find("(?<= 3       )io\\.sortsmith\\S+", log));
        assertThat(Kernels.bare().stream()
                        .flatMap(kernel -> Stream.of(kernel.getDeclaredMethods())
                                .map(method -> kernel.getName() + "::" + method.getName()))
                        .filter(name -> name.matches(".*(::stage|Padded.*::sort|::apart|::join).*")
                                && !compiled.contains(name)))
                .isEmpty();
        // A stage that C2 may inline is never compiled on its own, and is cold when a second caller comes.
        assertThat(find("io\\.sortsmith\\S+::stage\\d+ \\(\\d+", log))
                .isNotEmpty()
                .allMatch(stage -> Integer.parseInt(stage.replaceAll(".*\\(", "")) > LONGEST_INLINED);
    }

    @Test
    void everyBackendIsCompiledAndStopsAllocating() throws Exception {
        BackendChoiceTest.assumeSuitable();
        String log = ChildJvm.run("mixed", MODULE, "-XX:+PrintCompilation", "-XX:+DisplayVMOutputToStderr");
        assertThat(find(GAVE_UP, log)).isEmpty();
        String[] result = find("(?<=result: ).*", log).get(0).split(" ", 3);
        assertThat(result[0]).as(result[2]).isEqualTo("true");
        assertThat(Long.parseLong(result[1]))
                .as("the most bytes that one sort allocated; %s", find("allocated: .*", log))
                .isZero();
    }

    @Test
    void aSecondTypeLeavesTheFirstOnesKernelsCompiled() throws Exception {
        BackendChoiceTest.assumeSuitable();
        String log = ChildJvm.run("second", MODULE, "-XX:+PrintCompilation");
        assertThat(log).contains("long: true", "int: true");
        assertThat(find(
                        " 4 +io\\.sortsmith\\S+(Long|Int)Bitonic\\S+stage.*not entrant",
                        log.substring(log.indexOf("long: true"))))
                .isEmpty();
    }

    @Test
    void theWarmUpOfOneTypeReachesTheKernelsThatOnlyOutliersNeed() throws Exception {
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("outliers", MODULE, "-Dsortsmith.split=two-way"))
                .contains("ready: true, cold: []");
    }

    private static String compileWithC1(String scenario) throws Exception {
        // Stopping at tier 3 would profile less, and so hide the limit.
        return ChildJvm.run(
                scenario,
                MODULE,
                "-Xbatch",
                "-XX:+PrintCompilation",
                "-XX:ReservedCodeCacheSize=800m",
                "-XX:CompileCommand=quiet",
                "-XX:CompileCommand=CompileThresholdScaling,*::stage*,0.02",
                "-XX:CompileCommand=CompileThresholdScaling,*Padded*::sort,0.02",
                "-XX:CompileCommand=CompileThresholdScaling,*Butterflies*::*,0.02",
                "-XX:Tier4InvocationThreshold=2000000000",
                "-XX:Tier4MinInvocationThreshold=2000000000",
                "-XX:Tier4CompileThreshold=2000000000",
                "-XX:Tier4BackEdgeThreshold=2000000000");
    }

    private static List<String> find(String pattern, String log) {
        return Pattern.compile(pattern)
                .matcher(log)
                .results()
                .map(result -> result.group())
                .toList();
    }
}
