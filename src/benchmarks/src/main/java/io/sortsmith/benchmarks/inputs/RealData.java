package io.sortsmith.benchmarks.inputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Public data, as it is stored. The numbers and the place names are from the npm package vega-datasets, by the Vega
 * project, which credits the source of each file. The words are Kevin Atkinson's SCOWL, from Debian's wamerican-insane.
 */
public final class RealData {
    /** A column of a JSON or CSV file, and the type in which a program would hold it. */
    public enum Column {
        FLIGHT_DELAYS("int", "flights-200k.json", "delay"),
        FLIGHT_DISTANCES("int", "flights-200k.json", "distance"),
        FLIGHT_TIMES_OF_DAY("double", "flights-200k.json", "time"),
        FLIGHT_TIMESTAMPS("long", "flights-20k.json", "date"),
        FLIGHTS_A_ROUTE("int", "flights-airport.csv", "count"),
        ZIP_CODES("int", "zipcodes.csv", "zip_code"),
        LATITUDES("double", "zipcodes.csv", "latitude"),
        LONGITUDES("float", "zipcodes.csv", "longitude"),
        TEMPERATURES("double", "seattle-weather-hourly-normals.csv", "temperature"),
        EARTHQUAKE_TIMESTAMPS("long", "earthquakes.json", "updated"),
        WORKERS_A_JOB("long", "jobs.json", "count"),
        SHARES_OF_THE_WORKFORCE("double", "jobs.json", "perc"),
        COSTS_OF_BIRD_STRIKES("int", "birdstrikes.csv", "Cost Total $");

        private final String type;
        private final String file;
        private final String field;

        Column(String type, String file, String field) {
            this.type = type;
            this.file = file;
            this.field = field;
        }

        public String title() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ') + " (" + type + ")";
        }

        public Object keys() {
            return Numbers.as(
                    type,
                    texts(file, field).stream().mapToDouble(RealData::number).toArray());
        }
    }

    private static final Path VEGA = Cache.FOLDER.resolve("package/data");
    private static final Path WORDS = Cache.FOLDER.resolve("usr/share/dict/american-english-insane");
    private static final int MOST_PATHS = 100_000;

    private RealData() {}

    /** Downloads the two packages unless they are there. That takes npm, tar and Debian's package tools. */
    public static void fetch() {
        fetch(VEGA, "npm pack --silent vega-datasets@3.3.1 && tar xzf vega-datasets-3.3.1.tgz");
        fetch(WORDS, "apt-get download -qq wamerican-insane && dpkg-deb -x wamerican-insane_*.deb .");
    }

    public static String[] words() {
        return read(WORDS).lines().toArray(String[]::new);
    }

    public static String[] placeNames() {
        return texts("zipcodes.csv", "city").toArray(String[]::new);
    }

    /** The first files under {@code /usr}, in the order in which the file system lists them. */
    public static String[] paths() {
        try (Stream<Path> files = Files.walk(Path.of("/usr"))) {
            return files.limit(MOST_PATHS).map(Path::toString).toArray(String[]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fetch(Path result, String command) {
        if (!Files.exists(result) && !Cache.run(command)) {
            throw new UncheckedIOException(
                    new IOException("Cannot fetch the data: '" + command + "' failed in " + Cache.FOLDER + "."));
        }
    }

    /** No field of these CSV files is quoted. */
    private static List<String> texts(String file, String field) {
        String text = read(VEGA.resolve(file));
        if (file.endsWith(".json")) {
            return Pattern.compile("\"" + field + "\": ?\"?([^\",}]+)")
                    .matcher(text)
                    .results()
                    .map(match -> match.group(1).strip())
                    .toList();
        }
        int column =
                List.of(text.lines().findFirst().orElseThrow().split(",", -1)).indexOf(field);
        return text.lines().skip(1).map(line -> line.split(",", -1)[column]).toList();
    }

    /** A date becomes milliseconds. */
    private static double number(String text) {
        return text.contains("/")
                ? (double) LocalDateTime.parse(text.replace('/', '-').replace(' ', 'T'))
                        .toInstant(ZoneOffset.UTC)
                        .toEpochMilli()
                : Double.parseDouble(text);
    }

    private static String read(Path file) {
        fetch();
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
