package io.sortsmith;

import static io.sortsmith.ChildJvm.MODULE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;

class ApplicationTest {
    @Test
    void mergesRunsThatFillTheHeap() throws Exception {
        String[] flags = {"-Xmx56m", "-Xmn4m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError"};
        assertThat(ChildJvm.run("little-heap", flags)).contains("in place: 5000000");
        assertThat(ChildJvm.run("full-heap", flags)).contains("in place: 5000000, full");
    }

    @Test
    void vectorModeFailsClearlyAndLosesNothing() throws Exception {
        assertThat(ChildJvm.run("forced", "-Dsortsmith.mode=vector"))
                .contains("--add-modules jdk.incubator.vector [-1, 2, 1]");
    }

    @Test
    @Jit
    void allocatesNothingWithoutTheModule() throws Exception {
        assertThat(ChildJvm.run("allocation", "-XX:TieredStopAtLevel=1")).contains("allocated: 0.");
    }

    /** A long range takes 8 bytes a key in each of two argsorts, and 12 in the stable sort. */
    @Test
    @Jit
    void stableOrdersOfLeavesAllocateNothing() throws Exception {
        assertThat(ChildJvm.run("stable")).contains("vectors: false", "allocated: 0, and 28");
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("stable", MODULE)).contains("vectors: true", "allocated: 0, and 28");
    }

    @Test
    @Jit
    @EnabledForJreRange(min = JRE.JAVA_21)
    void keepsNothingForAVirtualThread() throws Exception {
        BackendChoiceTest.assumeSuitable();
        String log = ChildJvm.run("virtual", MODULE);
        assertThat(log).contains("on a platform thread: true", "ready: true");
        assertThat(Long.parseLong(log.replaceAll("(?s).*extra: ", "").strip())).isLessThan(100);
    }

    @Test
    @Jit
    @EnabledOnJre(JRE.JAVA_17)
    void servesFromScalarCodeUntilDiscardedCodeIsCompiledAgain() throws Exception {
        BackendChoiceTest.assumeSuitable();
        assertThat(ChildJvm.run("flushed", MODULE))
                .contains("ready: true", "after: scalar back end", "later: vector back end");
    }

    @Test
    @Jit
    @EnabledForJreRange(max = JRE.JAVA_21)
    void namesTheSecurityManager() throws Exception {
        assertThat(ChildJvm.run("warm", MODULE, "-Djava.security.manager"))
                .containsPattern("false scalar back end: .*security manager forbids");
    }
}
