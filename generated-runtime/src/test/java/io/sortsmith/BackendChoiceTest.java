package io.sortsmith;

import static io.sortsmith.ChildJvm.MODULE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.sortsmith.internal.dispatch.Inside;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Jit
class BackendChoiceTest {
    @Test
    void smallSortsStartNoThreadAndLoadNoVectorClass() throws Exception {
        assertThat(ChildJvm.run("small", MODULE, "-Xlog:class+load"))
                .contains("warming: false", "io.sortsmith.VectorSort")
                .doesNotContain(" jdk.incubator.vector.");
    }

    @Test
    void aProgramThatSortsLittleLoadsLittle() throws Exception {
        assertThat(ChildJvm.run("tiny", "-Xlog:class+load"))
                .contains("LongSort")
                .doesNotContain("internal.quicksort.", "internal.runs.", "internal.scratch.");
    }

    @ParameterizedTest
    @CsvSource({
        "-Xint, remove -Xint",
        "-XX:TieredStopAtLevel=1, remove -XX:TieredStopAtLevel",
        "-XX:TieredStopAtLevel=3, remove -XX:TieredStopAtLevel",
        "-XX:CompilationMode=quick-only, remove -XX:CompilationMode",
        "-Dsortsmith.warmup=manual, call VectorSort.warmUp",
        "-XX:UseAVX=0, remove -XX:UseAVX",
        "-XX:UseAVX=1, remove -XX:UseAVX",
        "-XX:MaxVectorSize=8, only 64 bits",
        "-XX:MaxVectorSize=16, only 128 bits",
        "-XX:ActiveProcessorCount=1, one processor",
        "-Dsortsmith.mode=Scalar, sortsmith.mode=scalar",
        "-Dsortsmith.mode=vectr, 'use one of auto, vector, scalar'",
        "-Dsortsmith.split=3, 'use one of auto, two-way, many-way'",
        "-Dsortsmith.bits=384, 'use one of 128, 256, 512'"
    })
    void namesTheCauseAndTheRemedy(String flag, String reason) throws Exception {
        assumeTrue(!flag.matches(".*(AVX|Size=16).*")
                || System.getProperty("os.arch").matches("amd64|x86_64"));
        assertThat(ChildJvm.run("busy", MODULE, flag)).containsPattern("scalar back end: .*" + reason);
    }

    @Test
    void saysWhatTheModuleWouldAddAndLogsNothing() throws Exception {
        assertThat(ChildJvm.run("busy"))
                .hasLineCount(1)
                .containsPattern("scalar back end: the many-way split .*--add-modules jdk.incubator.vector");
    }

    @Test
    void survivesAVectorApiThatNoLongerLinks(@TempDir Path patch) throws Exception {
        assumeSuitable();
        Files.writeString(
                Files.createDirectories(patch.resolve("jdk/incubator/vector")).resolve("VectorOperators.class"),
                "changed");
        assertThat(ChildJvm.run("warm", MODULE, "--patch-module=jdk.incubator.vector=" + patch))
                .containsPattern("false scalar back end: .*does not link");
    }

    @Test
    void advisesNoUpgradeWhereAClassLoaderHidesTheModule() throws Exception {
        assertThat(ChildJvm.run("hidden", MODULE))
                .contains("class loader of Sortsmith hides")
                .doesNotContain("upgrade");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:UseAVX=2", "-XX:TieredStopAtLevel=3"})
    void longsStayWithUsWhereTheJdksSortIsPlainJava(String flag) throws Exception {
        assertThat(ChildJvm.run("long-route", "-XX:+IgnoreUnrecognizedVMOptions", flag))
                .contains("to the JDK: false");
    }

    @Test
    void needsNoModuleButTheVectorApi() throws Exception {
        assumeSuitable();
        assertThat(ChildJvm.run("warm", MODULE, "--limit-modules=java.base,jdk.incubator.vector"))
                .contains("true vector back end");
    }

    @Test
    void switchesOverUnderThreadsThatSortAdjacentRanges() throws Exception {
        assumeSuitable();
        assertThat(ChildJvm.run("switch", MODULE)).contains("kernels are compiled for int");
    }

    @Test
    void pinsNoClassLoader() throws Exception {
        assumeSuitable();
        assertThat(ChildJvm.run("unload", MODULE)).contains("kernels are compiled for int", "unloaded");
    }

    @Test
    void startsNoThreadWithoutTheModuleOrWhenWarmedUpByHand() throws Exception {
        assertThat(ChildJvm.run("threads")).contains("started: 0 ");
        assumeSuitable();
        assertThat(ChildJvm.run("threads", MODULE, "-Dsortsmith.warmup=manual"))
                .contains("scalar back end", "started: 0 ", "ready: true");
    }

    @Test
    void anInterruptEndsTheWarmUpOfEveryWaitingType() throws Exception {
        assumeSuitable();
        assertThat(ChildJvm.run("interrupt", MODULE))
                .contains("ended: scalar back end", "double is not warming up", "later: true")
                .doesNotContain("; warming up");
    }

    @ParameterizedTest
    @CsvSource({
        "-Xint, 0",
        "-XX:TieredStopAtLevel=1, 0",
        "-XX:TieredStopAtLevel=3, 0",
        "-XX:UseAVX=0, 0",
        "-XX:MaxVectorSize=16, 128",
        "-XX:MaxVectorSize=32, 256"
    })
    void generatedClassesUseOnlyVectorsThatTheJvmCompiles(String flag, int bits) throws Exception {
        assumeSuitable();
        assertThat(ChildJvm.run("generated", MODULE, flag)).contains("warm: false, bits: " + bits + ".");
    }

    static void assumeSuitable() {
        assumeTrue(Inside.suitsVectorCode(), "needs AVX2 and two processors");
    }
}
