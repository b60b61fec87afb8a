package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Layout;
import io.sortsmith.generator.network.Network;
import io.sortsmith.generator.network.Selection;
import io.sortsmith.generator.prove.Verdict;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something to look at: a kernel, a member of a family, or a user's network.
 *
 * @param kernel null for the last two
 * @param plan its vector program, if it is a kernel or has been lowered
 * @param codeName what to call its C function or Java class, or null for the usual name
 */
public record Subject(
        NamedNetwork named,
        @Nullable KernelSpec kernel,
        Elements elements,
        Options options,
        @Nullable Plan plan,
        @Nullable String codeName) {
    /** The options of source that is only shown. */
    public static final Options DEFAULTS =
            new Options("com.example.sort", 512, Layout.COLUMNS, false, true, Fallback.NARROWER, false);

    /** A view is not worth a long wait. Networks that do not sort nearly always fail at once. */
    private static final Duration LONGEST_PROOF = Duration.ofSeconds(3);

    public static Subject of(KernelSpec kernel) {
        Plan plan = Plan.of(kernel);
        return new Subject(
                new NamedNetwork(kernel.className(), plan.network(), List.of(), null),
                kernel,
                kernel.elements(),
                kernel.options(),
                plan,
                null);
    }

    /** A network is lowered onto vectors only if that is asked for, and if it fits the registers. */
    public static Subject of(NamedNetwork named, ElementType key, Options options, boolean lowers) {
        Elements elements = new Elements(key, null);
        int lanes = options.bits() / key.bits();
        boolean fits = lowers && lanes > 0 && Plan.fitsRegisters(named.network(), lanes);
        return new Subject(
                named,
                null,
                elements,
                options,
                fits ? Plan.inRegisters(named.network(), named.merges(), elements, lanes) : null,
                null);
    }

    /** A network without vectors. */
    public static Subject of(NamedNetwork named) {
        return of(named, ElementType.INT, DEFAULTS, false);
    }

    public Subject withCodeName(@Nullable String name) {
        return new Subject(named, kernel, elements, options, plan, name);
    }

    /** The same without a fallback, so that its code holds nothing but the network. */
    public Subject bare() {
        return new Subject(named, kernel, elements, options.bare(), plan, codeName);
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

    /** Whether it is meant to sort, not to select or to merge. */
    boolean sorts() {
        return selection() == null && !named.merges();
    }

    /** Returns "does not sort" or the like, "not proved", or an empty text if the network is proved to do its job. */
    String flaw() {
        Verdict verdict = kernel != null ? new Verdict.Sorts(List.of()) : ProvedNetwork.prove(named, LONGEST_PROOF);
        return verdict instanceof Verdict.Sorts
                ? ""
                : verdict instanceof Verdict.Fails ? "does not " + named.verb() : "not proved";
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
                + (named.merges() && !name().matches("(?i)merge:.*") ? ", merging " + named.runs() : "")
                + (plan == null
                        ? ""
                        : " (" + options.bits() + " bits" + (kernel == null ? "" : ", " + options.layout() + " layout")
                                + ")");
    }
}
