package io.sortsmith.benchmarks.experiments;

import io.sortsmith.benchmarks.contenders.Entry;
import io.sortsmith.benchmarks.contenders.Job;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;

/** The tables of the manual, each with a row for every case of its experiments. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Table {
    REAL(RealColumns::new),
    PIECES(RealPieces::new),
    RANDOM(RandomKeys::new),
    SHORT(ShortRanges::new, NarrowKeys::new),
    TAGS(TaggedKeys::new),
    SHAPES(Shapes::new),
    FAMILIES(Families::new),
    KERNELS(GeneratedClasses::new),
    TEXT(Texts::new),
    OBJECTS(Items::new),
    ARGSORT(Argsorts::new),
    OPERATIONS(Operations::new),
    ROWS(Rows::new),
    NATIVE(NativeCode::new, NativeKernel::new),
    PAPER(Paper::new),
    /** Its rows are the totals of {@link FirstKeys}. */
    START,
    /** Its rows are the steps of {@link ColdStart}. */
    COLD;

    private final List<Supplier<Experiment>> experiments;

    @SafeVarargs
    @SuppressWarnings("varargs")
    Table(Supplier<Experiment>... experiments) {
        this.experiments = List.of(experiments);
    }

    /** One experiment for each combination of its JMH parameters, with those set. */
    public List<Experiment> cases() {
        List<Experiment> cases = new ArrayList<>();
        for (Supplier<Experiment> experiment : experiments) {
            List<Field> parameters = Stream.of(experiment.get().getClass().getDeclaredFields())
                    .filter(field -> field.isAnnotationPresent(Param.class))
                    .toList();
            int count =
                    parameters.stream().mapToInt(field -> choices(field).size()).reduce(1, Math::multiplyExact);
            IntStream.range(0, count).forEach(number -> cases.add(set(experiment.get(), parameters, number)));
        }
        return cases;
    }

    /**
     * Returns the refresh and the work of our contender in one case. Another class loader calls this, to have it run on
     * an earlier build.
     */
    public static List<Runnable> ours(String table, String title, String entry) {
        Experiment experiment = valueOf(table).cases().stream()
                .filter(one -> one.title().equals(title))
                .findFirst()
                .orElseThrow();
        experiment.callThrough(Entry.valueOf(entry));
        Job job = experiment.duel().ours();
        return List.of(job.refresh(), job.work());
    }

    public boolean needsNativePeer() {
        return this == NATIVE || this == PAPER;
    }

    public boolean needsRealData() {
        return this == REAL || this == PIECES || this == TEXT || this == OBJECTS;
    }

    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The last parameter changes fastest. */
    private static Experiment set(Experiment experiment, List<Field> parameters, int number) {
        int rest = number;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            List<?> choices = choices(parameters.get(i));
            try {
                parameters.get(i).set(experiment, choices.get(rest % choices.size()));
            } catch (IllegalAccessException e) {
                throw new LinkageError("a parameter must be public", e);
            }
            rest /= choices.size();
        }
        return experiment;
    }

    private static List<?> choices(Field parameter) {
        return parameter.getType().isEnum()
                ? List.of(parameter.getType().getEnumConstants())
                : Stream.of(parameter.getAnnotation(Param.class).value())
                        .map(text -> parameter.getType() == int.class ? Integer.valueOf(text) : (Object) text)
                        .toList();
    }
}
