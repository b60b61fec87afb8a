package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import io.sortsmith.benchmarks.contenders.Generated;
import io.sortsmith.benchmarks.contenders.Sorts;
import io.sortsmith.benchmarks.inputs.Numbers;
import io.sortsmith.benchmarks.inputs.Ranges;
import java.util.Locale;
import org.openjdk.jmh.annotations.Param;

/** The classes that the plugin generates by default, against {@code Arrays.sort}. They are taken from the runtime's jar,
 * so that an earlier jar brings its own. */
@SuppressWarnings("NullAway.Init")
public class GeneratedClasses extends Experiment {
    /** The class for exactly 16 vectors. */
    private static final String KERNEL = "16v";

    @Param({"Int", "Long", "Double", "LongLong"})
    public String type;

    @Param({KERNEL, "9-32", "33-64", "65-256", "257-4096", "1000000"})
    public String lengths;

    @Override
    public String title() {
        return type + "Bitonic"
                + (lengths.equals(KERNEL)
                        ? KERNEL
                        : ", " + Ranges.parse(lengths).title("key"));
    }

    @Override
    public Duel duel() {
        Generated generated = new Generated(type, 512);
        Ranges ranges = lengths.equals(KERNEL) ? new Ranges(generated.size(), generated.size()) : Ranges.parse(lengths);
        Object keys = Numbers.random(type.replace("LongLong", "Long").toLowerCase(Locale.ROOT), ranges.total());
        return Sorts.againstJdk(
                keys,
                ranges.offsets(),
                lengths.equals(KERNEL) ? generated.kernel(ranges.total()) : generated.anyLength(ranges));
    }
}
