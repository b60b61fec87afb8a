package io.sortsmith.benchmarks.reports;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What one JVM has measured for one case.
 *
 * @param ratio the median over the rounds of the peer's time divided by ours
 * @param low the lower quartile of that ratio
 * @param high the upper quartile
 * @param nanos our time for each key
 * @param bytes what we allocate for each key
 */
public record Sample(
        String experiment, String title, double ratio, double low, double high, double nanos, double bytes) {
    static final String HEADING = "experiment\tcase\tratio\tlower quartile\tupper quartile\tns a key\tbytes a key";

    public static Sample parse(String line) {
        String[] cells = line.split("\t", -1);
        double[] numbers =
                Stream.of(cells).skip(2).mapToDouble(Double::parseDouble).toArray();
        return new Sample(cells[0], cells[1], numbers[0], numbers[1], numbers[2], numbers[3], numbers[4]);
    }

    /** The same figures as another row. */
    public Sample named(String newExperiment, String newTitle) {
        return new Sample(newExperiment, newTitle, ratio, low, high, nanos, bytes);
    }

    public String line() {
        return String.format(
                Locale.ROOT, "%s\t%s\t%.3f\t%.3f\t%.3f\t%.2f\t%.2f", experiment, title, ratio, low, high, nanos, bytes);
    }

    public static double quantile(List<Double> values, double share) {
        double[] sorted = values.stream().mapToDouble(value -> value).sorted().toArray();
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }
}
