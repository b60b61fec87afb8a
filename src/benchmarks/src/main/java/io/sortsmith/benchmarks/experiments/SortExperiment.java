package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Entry;
import io.sortsmith.benchmarks.contenders.Sorts;
import java.lang.reflect.Array;
import org.openjdk.jmh.annotations.Param;

/** An experiment on the plain sort, which runs on the runtime or on the generated classes. */
public abstract class SortExperiment extends Experiment {
    @Param
    public Entry entry = Entry.RUNTIME;

    @Override
    public final void callThrough(Entry chosen) {
        entry = chosen;
    }

    final Duel sorting(Object keys, int[] offsets) {
        return Sorts.againstJdk(keys, offsets, entry.sortOf(keys));
    }

    final Duel sorting(Object keys) {
        return sorting(keys, new int[] {0, Array.getLength(keys)});
    }
}
