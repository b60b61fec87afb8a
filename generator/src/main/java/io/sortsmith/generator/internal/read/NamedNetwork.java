package io.sortsmith.generator.internal.read;

import io.sortsmith.generator.network.Network;
import java.util.List;

/**
 * A network as it was read.
 *
 * @param name the file's name, without its folder
 * @param notes what the reader assumed, for the user to see
 */
public record NamedNetwork(String name, Network network, List<String> notes) {}
