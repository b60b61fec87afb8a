package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import io.sortsmith.benchmarks.inputs.RealData;
import java.lang.reflect.Array;
import org.openjdk.jmh.annotations.Param;

/** Columns of public data that are cut into ranges of 33 to 1,024 keys, against {@code Arrays.sort}. */
@SuppressWarnings("NullAway.Init")
public class RealPieces extends SortExperiment {
    @Param
    public RealData.Column column;

    @Override
    public String title() {
        return column.title();
    }

    /** A short column is repeated, and cut at other places each time. */
    @Override
    public Duel duel() {
        Object keys = column.keys();
        int length = Array.getLength(keys);
        Object batch = Array.newInstance(keys.getClass().getComponentType(), Ranges.BATCH);
        for (int at = 0; at < Ranges.BATCH; at += length) {
            System.arraycopy(keys, 0, batch, at, Math.min(length, Ranges.BATCH - at));
        }
        return sorting(batch, Numbers.offsets(33, 1024, Ranges.BATCH));
    }
}
