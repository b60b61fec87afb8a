package io.sortsmith.generator.internal.emit;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.Configuration;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Fallback;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.read.NamedNetwork;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.internal.schedule.StageSize;
import io.sortsmith.generator.lower.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        List<ElementType> keyTypes =
                configuration.types().stream().map(Elements::key).distinct().toList();
        List<SourceFile> files = new ArrayList<>();
        Map<String, Support> supports = new LinkedHashMap<>();
        Set<SourceFile> shared = new java.util.LinkedHashSet<>();
        for (Options options : configuration.packages()) {
            Options place = configuration.support(options);
            if (options.hasVectors()) {
                shared.add(Choice.jvmSource(place));
            }
            for (Elements elements : configuration.vectors().isEmpty() ? List.<Elements>of() : configuration.types()) {
                Support support = supports.computeIfAbsent(
                        place.packageName() + " " + elements, key -> new Support(elements, place, StageSize.LONG));
                FacadeEmitter facades = new FacadeEmitter(
                        elements,
                        options,
                        support,
                        new Choice(options, elements.lane(), place),
                        largest(
                                configuration,
                                elements,
                                configuration
                                        .packages()
                                        .get(configuration.packages().size() - 1)));
                configuration.kernels(elements, options).forEach(kernel -> files.add(facades.exact(kernel)));
                files.add(facades.anyLength(largest(configuration, elements, options)));
            }
            for (ProvedNetwork network : proved) {
                keyTypes.forEach(key -> files.add(new NetworkEmitter(network, key, options, place).source()));
            }
        }
        files.addAll(shared);
        supports.values().forEach(support -> files.addAll(support.files()));
        Set<String> paths = new HashSet<>();
        for (SourceFile file : files) {
            if (!paths.add(file.path().toLowerCase(Locale.ROOT))) {
                throw BadInputException.of(
                        "networks", file.path(), "two classes would have this name; rename a network's file");
            }
        }
        return files;
    }

    /** The Java of each step of a plan, as it stands in the source. */
    public static Function<Step, String> statements(Plan plan, Elements elements, Options options) {
        return new KernelEmitter(new KernelSpec(elements, plan.program().vectors(), options), plan)::statements;
    }

    /** One file with the bare kernel and no fallback. */
    public static SourceFile standalone(KernelSpec kernel) {
        Options given = kernel.options();
        Options options = new Options(
                given.packageName(), given.bits(), given.layout(), given.descending(), given.isPublic(), Fallback.NONE);
        Elements elements = kernel.elements();
        return Choice.standalone(new FacadeEmitter(
                        elements,
                        options,
                        new Support(elements, options, StageSize.LONG),
                        new Choice(options, elements.lane(), options),
                        kernel.size())
                .exact(kernel));
    }

    /** One file with all the code of a network. */
    public static SourceFile standalone(ProvedNetwork network, ElementType key, Options options) {
        return Choice.standalone(new NetworkEmitter(network, key, options, options).source());
    }

    private static int largest(Configuration configuration, Elements elements, Options options) {
        return new KernelSpec(elements, Collections.max(configuration.vectors()), options).size();
    }
}
