package io.sortsmith.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The samples of each case, in the order in which they were taken. A case that was not run gives NaN. */
final class Timings {
    private final Map<Case, List<Double>> nanos = new HashMap<>();
    private final Map<Case, List<Double>> bytes = new HashMap<>();

    void add(Case timed, double nanosPerKey, double bytesPerCall) {
        nanos.computeIfAbsent(timed, key -> new ArrayList<>()).add(nanosPerKey);
        bytes.computeIfAbsent(timed, key -> new ArrayList<>()).add(bytesPerCall);
    }

    void addAll(Timings other) {
        nanos.putAll(other.nanos);
        bytes.putAll(other.bytes);
    }

    double nanosPerKey(Case timed) {
        return median(nanos.getOrDefault(timed, List.of()));
    }

    double bytesPerCall(Case timed) {
        return median(bytes.getOrDefault(timed, List.of()));
    }

    /** How many times faster a case is than a peer: the median over rounds, so that a slow spell hits both alike. */
    double speedUp(Case ours, Case peer) {
        List<Double> a = nanos.getOrDefault(ours, List.of());
        List<Double> b = nanos.getOrDefault(peer, List.of());
        return median(IntStream.range(0, Math.min(a.size(), b.size()))
                .mapToObj(i -> b.get(i) / a.get(i))
                .toList());
    }

    double speedUp(Case ours, Contender peer) {
        return speedUp(ours, ours.by(peer));
    }

    static double median(List<Double> samples) {
        List<Double> sorted = samples.stream().sorted().toList();
        return sorted.isEmpty()
                ? Double.NaN
                : (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
}
