package io.sortsmith.generator.internal.config;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.read.NamedNetwork;
import java.util.List;

/**
 * Everything that one run of the generator is asked for.
 *
 * @param packages one for each vector width
 * @param networks users' own networks
 */
public record Configuration(
        List<Elements> types, List<Integer> vectors, List<Options> packages, List<NamedNetwork> networks) {
    /** Reads and checks the parameters that the plugin and the command share. */
    public static Configuration parse(
            String packageName,
            String types,
            String vectors,
            String bits,
            String layout,
            String order,
            String visibility,
            List<NamedNetwork> networks) {
        String name = Parameters.packageName(packageName);
        List<Integer> widths = Parameters.bits(bits);
        List<Options> packages = widths.stream()
                .map(width -> new Options(
                        widths.size() == 1 ? name : name + ".v" + width,
                        width,
                        Parameters.layout(layout),
                        Parameters.isDescending(order),
                        Parameters.isPublic(visibility)))
                .toList();
        List<Integer> counts = Parameters.vectors(vectors);
        if (counts.isEmpty() && networks.isEmpty()) {
            throw BadInputException.of("vectors", vectors, "without a network, allowed are counts from 1 to 16");
        }
        return new Configuration(Parameters.types(types), counts, packages, List.copyOf(networks));
    }

    public List<KernelSpec> kernels(Elements elements, Options options) {
        return vectors.stream()
                .map(count -> new KernelSpec(elements, count, options))
                .toList();
    }
}
