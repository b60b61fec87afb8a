package io.sortsmith.generator.internal.emit.facades;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.NamedNetwork;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.kernels.KernelEmitter;
import io.sortsmith.generator.internal.emit.kernels.Support;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.emit.text.Written;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.lower.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** Turns a configuration into source files, in memory, so that nothing is written unless all of it works. */
public final class Sources {
    private Sources() {}

    public static List<SourceFile> of(Configuration configuration) {
        List<ProvedNetwork> proved = configuration.networks().stream()
                .map(NamedNetwork::pruned)
                .map(ProvedNetwork::new)
                .toList();
        List<SourceFile> files = new ArrayList<>();
        Internals internals = Internals.below(configuration.packageName());
        Written written = new Written(internals, configuration.isMultiRelease());
        for (Options options : configuration.packages()) {
            for (Elements elements : configuration.hasSorts() ? configuration.types() : List.<Elements>of()) {
                int largest = configuration.kernels(elements, options).stream()
                        .mapToInt(KernelSpec::size)
                        .max()
                        .orElse(0);
                files.add(new SortFacade(elements, options, written).source(largest));
            }
            kernelsAndNetworks(configuration, proved, options, written)
                    .forEach(file -> files.add(file.versioned(configuration.isMultiRelease())));
            if (configuration.isMultiRelease()) {
                files.addAll(kernelsAndNetworks(configuration, proved, options.standingIn(), written));
            }
        }
        files.addAll(written.files());
        files.addAll(internals.engineFor(files));
        Set<String> paths = new HashSet<>();
        for (SourceFile file : files) {
            if (!paths.add(file.versioned() + file.path().toLowerCase(Locale.ROOT))) {
                throw BadInputException.of(
                        "networks", file.path(), "two classes would have this name; rename a network's file");
            }
        }
        return files;
    }

    /** The classes that name their vector code themselves, unlike a complete sort. */
    private static List<SourceFile> kernelsAndNetworks(
            Configuration configuration, List<ProvedNetwork> networks, Options options, Written written) {
        List<SourceFile> files = new ArrayList<>();
        Support support = new Support(options, written, options.packageName());
        for (Elements elements : configuration.types()) {
            KernelFacade facades = new KernelFacade(elements, options, support);
            configuration.kernels(elements, options).forEach(kernel -> files.add(facades.exact(kernel)));
        }
        for (ProvedNetwork network : networks) {
            configuration.types().stream()
                    .map(Elements::key)
                    .distinct()
                    .forEach(key -> files.add(new NetworkEmitter(network, key, options, written.internals()).source()));
        }
        return files;
    }

    /** The Java of each step of a plan, as it stands in the source. */
    public static Function<Step, String> statements(Plan plan, Elements elements, Options options) {
        return new KernelEmitter(new KernelSpec(elements, plan.program().vectors(), options), plan)::statements;
    }

    /** One file with the bare kernel and no fallback. */
    public static SourceFile standalone(KernelSpec kernel) {
        Options options = kernel.options().bare();
        Internals internals = Internals.below(options.packageName());
        Support support = new Support(options, new Written(internals, false), options.packageName());
        return complete(new KernelFacade(kernel.elements(), options, support).exact(kernel), internals);
    }

    /** One file with all the code of a network. */
    public static SourceFile standalone(ProvedNetwork network, ElementType key, Options options) {
        Internals internals = Internals.below(options.packageName());
        return complete(new NetworkEmitter(network, key, options, internals).source(), internals);
    }

    private static SourceFile complete(SourceFile file, Internals internals) {
        return file.withNested(internals.engineFor(List.of(file)), internals);
    }
}
