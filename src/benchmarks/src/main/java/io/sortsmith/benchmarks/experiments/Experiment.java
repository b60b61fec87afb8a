package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Duel;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** The experiments. Each is one table of the manual, with a row for each case. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Experiment {
    REAL(SortCases::real),
    RANDOM(SortCases::random),
    SHORT(SortCases::shortRanges),
    SHAPES(SortCases::shapes),
    FAMILIES(SortCases::families),
    KERNELS(KernelCases::generated),
    TEXT(ObjectCases::text),
    OBJECTS(ObjectCases::objects),
    OPERATIONS(OperationCases::all),
    NATIVE(KernelCases::againstNative),
    PAPER(KernelCases::paper),
    COLD(cases -> {});

    private final Consumer<Map<String, Supplier<Duel>>> lister;

    Experiment(Consumer<Map<String, Supplier<Duel>>> lister) {
        this.lister = lister;
    }

    /** The cases by their titles. Each makes its input only when it is asked for. */
    public Map<String, Supplier<Duel>> cases() {
        Map<String, Supplier<Duel>> cases = new LinkedHashMap<>();
        lister.accept(cases);
        return cases;
    }

    /** Makes our job of one case. Another class loader calls this, to have the job run on an earlier build. */
    public static LongSupplier ours(String experiment, String title) {
        return Objects.requireNonNull(valueOf(experiment).cases().get(title))
                .get()
                .ours();
    }

    public boolean needsNativePeer() {
        return this == NATIVE || this == PAPER;
    }

    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }
}
