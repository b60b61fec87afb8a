package io.sortsmith;

import static io.sortsmith.ChildJvm.MODULE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which code serves a generated class in a fresh JVM. */
@Jit
class GeneratedStartTest {
    private static final String SCALAR_FOR_GOOD = "ready: false, accelerated: false, warm: false";

    @Test
    void callsPayForTheVectorCodeWithoutAThreadAndThenAllocateNothing() throws Exception {
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("generated-paying", MODULE)).contains("at first: false", "threads: 0, bytes: 0.");
    }

    @Test
    void aWarmUpFinishesAtOnceEvenWithoutTheManagementModules() throws Exception {
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("generated-warm", MODULE, "--limit-modules=java.base,jdk.incubator.vector"))
                .contains("ready: true, accelerated: true, warm: true");
    }

    @Test
    void anInterruptEndsTheWaitOfASecondWarmUp() throws Exception {
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("generated-interrupt", MODULE))
                .contains("accelerated: true, warm after the second: false", "after the first: true");
    }

    @Test
    void aThreadDoesTheWorkIfItWasAskedForAndThenEnds() throws Exception {
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("generated-thread", MODULE)).contains("a thread: true");
    }

    @Test
    void warmPairsAllocateNothing() throws Exception {
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("generated-pairs", MODULE)).contains("ready: true, bytes: 0.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stack", "stack-paying", "heap", "heap-paying"})
    void callsWithTooLittleRoomBreakNoClassOfOursOrOfTheJdks(String scenario) throws Exception {
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run(scenario, MODULE, "-Xmx32m", "-XX:+UseSerialGC"))
                .contains("threads: true, sorted: true, accelerated: true");
    }

    @Test
    void aSmallStackIsEnoughForVectorCode() throws Exception {
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("generated", MODULE, "-Xss256k", "-Dsortsmith.mode=vector"))
                .contains("warm: true");
    }

    @Test
    void aSelectorWarmsUpToo() throws Exception {
        BackendChoiceTest.assumeSuitable();
        String output = ChildJvm.run("selector-warm", MODULE);
        assertThat(output).contains("ready: true, warm: true, -4.0 to -23.0");
        // JDK 17 may box one operation of any long method on floating-point keys.
        if (Runtime.version().feature() > 17) {
            assertThat(output).contains("bytes: 0.");
        }
    }

    @Test
    void codeThatNeverGetsQuickNeverTakesOver() throws Exception {
        assertThat(ChildJvm.run(
                        "generated-warm",
                        MODULE,
                        "--limit-modules=java.base,jdk.incubator.vector",
                        "-XX:TieredStopAtLevel=1"))
                .contains(SCALAR_FOR_GOOD);
    }

    @Test
    void theModeTurnsVectorCodeOffOrSkipsTheWait() throws Exception {
        assertThat(ChildJvm.run("generated-warm", MODULE, "-Dsortsmith.mode=scalar"))
                .contains(SCALAR_FOR_GOOD);
        assertThat(ChildJvm.run("generated-warm", "-Dsortsmith.mode=vector")).contains(SCALAR_FOR_GOOD);
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("generated", MODULE, "-Dsortsmith.mode=vector")).contains("warm: true");
        assertThat(ChildJvm.run("generated", MODULE, "-Dsortsmith.mode=vector", "-XX:TieredStopAtLevel=1"))
                .contains("warm: true");
    }

    @Test
    void fallsBackIfTheVectorApiNoLongerLinks(@TempDir Path patch) throws Exception {
        String name = "jdk/incubator/vector/IntVector.class";
        String bytes = Files.readString(Path.of(URI.create("jrt:/jdk.incubator.vector/" + name)), ISO_8859_1);
        assertThat(bytes).contains("\0\3min");
        Files.createDirectories(patch.resolve(name).getParent());
        Files.writeString(patch.resolve(name), bytes.replace("\0\3min", "\0\3low"), ISO_8859_1);
        String patched = "--patch-module=jdk.incubator.vector=" + patch;
        assertThat(ChildJvm.run("generated-warm", MODULE, patched)).contains(SCALAR_FOR_GOOD);
        assertThat(ChildJvm.run("generated", MODULE, patched, "-Dsortsmith.mode=vector"))
                .contains("warm: false, bits: 0.");
        assertThat(ChildJvm.run("warm", MODULE, patched)).contains("false scalar back end");
    }
}
