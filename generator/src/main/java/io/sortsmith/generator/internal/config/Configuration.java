package io.sortsmith.generator.internal.config;

import io.sortsmith.generator.internal.BadInputException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Everything that one run of the generator is asked for.
 *
 * @param packageName the package that was asked for
 * @param packages one for each vector width
 * @param networks users' own networks
 */
public record Configuration(
        String packageName,
        List<Elements> types,
        List<Integer> vectors,
        List<Options> packages,
        List<NamedNetwork> networks) {
    /** Reads and checks the parameters that the plugin and the command share. */
    public static Configuration parse(
            String packageName,
            String types,
            String vectors,
            String bits,
            String layout,
            String order,
            String visibility,
            String fallback,
            boolean warmUpThread,
            List<NamedNetwork> networks) {
        String name = Parameters.packageName(packageName);
        List<Integer> widths = Parameters.bits(bits);
        List<Options> packages = widths.stream()
                .map(width -> new Options(
                        widths.size() == 1 ? name : name + ".v" + width,
                        width,
                        Parameters.layout(layout),
                        Parameters.isDescending(order),
                        Parameters.isPublic(visibility),
                        Parameters.fallback(fallback),
                        warmUpThread))
                .toList();
        List<Integer> counts = Parameters.vectors(vectors);
        if (!packages.get(0).hasVectors() && (networks.isEmpty() || !counts.isEmpty())) {
            throw BadInputException.of(
                    "bits",
                    bits,
                    "without vectors there are no kernels, so it needs networks such as best:16, and no vectors parameter");
        }
        return new Configuration(name, Parameters.types(types), counts, packages, List.copyOf(networks));
    }

    /** Whether the complete sorts are written. They are left out only where networks alone are asked for. */
    public boolean hasSorts() {
        return !vectors.isEmpty() || networks.isEmpty();
    }

    /** Says which machines get which code. */
    public String describe() {
        Options widest = packages.get(packages.size() - 1);
        if (!widest.hasVectors()) {
            return "The classes are scalar code, and need no JVM flag.";
        }
        String made = "The classes are for "
                + packages.stream().map(options -> "" + options.bits()).collect(Collectors.joining(", "))
                + "-bit vectors. ";
        return made
                + switch (widest.fallback()) {
                    case NARROWER ->
                        "Other machines get the widest vectors that they run well ("
                                + types.stream()
                                        .map(type -> type + " at "
                                                + widest.widths(type.lane()).stream()
                                                        .map(String::valueOf)
                                                        .collect(Collectors.joining("/")))
                                        .collect(Collectors.joining(", "))
                                + " bits), and else scalar code, as does a JVM without the module jdk.incubator.vector.";
                    case SCALAR ->
                        "Other machines get scalar code, as does a JVM without the module jdk.incubator.vector.";
                    case NONE ->
                        "They have no fallback: on other machines they are very slow, so check isAccelerated() first.";
                };
    }

    public List<KernelSpec> kernels(Elements elements, Options options) {
        return vectors.stream()
                .map(count -> new KernelSpec(elements, count, options))
                .toList();
    }
}
