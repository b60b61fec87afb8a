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
 * @param release the earliest release of Java that is to run the classes
 */
public record Configuration(
        String packageName,
        List<Elements> types,
        List<Integer> vectors,
        List<Options> packages,
        List<NamedNetwork> networks,
        int release) {
    /** The first release of Java for which there is vector code. */
    public static final int VECTOR_RELEASE = 17;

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
            String release,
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
        if (!packages.get(0).hasVectors() && !counts.isEmpty()) {
            throw BadInputException.of(
                    "bits", bits, "without vectors there are no single kernels, so leave the parameter vectors out");
        }
        Configuration configuration = new Configuration(
                name, Parameters.types(types), counts, packages, List.copyOf(networks), Parameters.release(release));
        if (configuration.isMultiRelease() && packages.get(0).fallback() == Fallback.NONE) {
            throw BadInputException.of(
                    "fallback",
                    fallback,
                    "Java " + configuration.release() + " has no vectors, so allowed are narrower and scalar");
        }
        return configuration;
    }

    public boolean hasVectors() {
        return packages.get(0).hasVectors();
    }

    /** Whether the vector code lies apart from the rest, which is Java 8. */
    public boolean isMultiRelease() {
        return hasVectors() && release < VECTOR_RELEASE;
    }

    /** Whether the complete sorts are written. They are left out only where networks alone are asked for. */
    public boolean hasSorts() {
        return !vectors.isEmpty() || networks.isEmpty();
    }

    /** Says which machines get which code. */
    public String describe() {
        Options widest = packages.get(packages.size() - 1);
        if (!widest.hasVectors()) {
            return "The classes are scalar code in Java 8, and need no JVM flag.";
        }
        String made = "The classes are for "
                + packages.stream().map(options -> "" + options.bits()).collect(Collectors.joining(", "))
                + (isMultiRelease() ? "-bit vectors, in a multi-release jar on JDK 17 or later. " : "-bit vectors. ");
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
