package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.read.NamedNetwork;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Layout;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something to look at: a kernel, a member of a family, or a user's network.
 *
 * @param kernel null for the last two
 * @param plan its vector program, if it is a kernel or has been lowered
 */
public record Subject(
        NamedNetwork named,
        @Nullable KernelSpec kernel,
        Options options,
        @Nullable Plan plan) {
    /** The options of source that is only shown. */
    public static final Options DEFAULTS =
            new Options("com.example.sort", 512, Layout.COLUMNS, false, true, Fallback.NARROWER);

    private static final Elements INTS = new Elements(ElementType.INT, null);

    public static Subject of(KernelSpec kernel) {
        Plan plan = Plan.of(kernel);
        return new Subject(
                new NamedNetwork(kernel.className(), plan.network(), List.of(), null), kernel, kernel.options(), plan);
    }

    /** A network is lowered onto vectors of ints only if that is asked for, and if it fits the registers. */
    public static Subject of(NamedNetwork named, Options options, boolean lowers) {
        int lanes = options.bits() / Integer.SIZE;
        boolean fits = lowers && Plan.fitsRegisters(named.network(), lanes);
        return new Subject(
                named, null, options, fits ? Plan.inRegisters(named.network(), named.merges(), INTS, lanes) : null);
    }

    public String name() {
        return named.name();
    }

    public Network network() {
        return named.network();
    }

    public @Nullable Selection selection() {
        return named.selection();
    }

    Elements elements() {
        return kernel == null ? INTS : kernel.elements();
    }

    /** The wires in each vector, or 0 if there are no vectors. */
    int lanes() {
        return plan == null ? 0 : plan.program().lanes();
    }

    /** The network with every comparator as early as it can be, so that it has as many layers as it is deep. */
    Network compact() {
        return Network.of(network().wires(), network().comparators());
    }

    /** One line, without control characters. */
    public String title() {
        Selection selection = selection();
        return name().replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "?")
                + (selection == null ? "" : ", " + ProvedNetwork.describe(selection))
                + (plan == null
                        ? ""
                        : " (" + options.bits() + " bits" + (kernel == null ? "" : ", " + options.layout() + " layout")
                                + ")");
    }
}
