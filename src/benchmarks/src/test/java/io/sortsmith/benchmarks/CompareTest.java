package io.sortsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThatIOException;

import io.sortsmith.benchmarks.experiments.Table;
import org.junit.jupiter.api.Test;

/** A choice that leaves nothing to measure is an error, and no empty table. */
class CompareTest {
    private final Compare compare = new Compare();

    @Test
    void namesTheJvmsIfNoneMatches() {
        compare.jvmPattern = "no such JVM";
        assertThatIOException()
                .isThrownBy(compare::call)
                .withMessageContaining("JDK " + Runtime.version().feature() + " module");
    }

    @Test
    void saysThatNoCaseMatches() {
        compare.chosen.add(Table.SHORT);
        compare.casePattern = "no such case";
        assertThatIOException().isThrownBy(compare::call).withMessageContaining("no such case");
    }
}
