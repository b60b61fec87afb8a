package io.sortsmith.generator.internal.emit.facades;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.KernelSpec;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.kernels.KernelEmitter;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.FloatKeys;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.read.Families;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.internal.schedule.ProvedNetwork;
import io.sortsmith.generator.network.Selection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a user's network as a class: its name, the methods for its job, and the kernel that holds one tuple. */
final class NetworkEmitter {

    /** The class of a larger network takes minutes to write, and has megabytes of source. */
    private static final int MOST_COMPARATORS = 16_000;

    private final ProvedNetwork proved;
    private final ElementType key;
    private final Elements elements;
    private final Options options;
    private final Choice choice;
    private final int laneCount;

    NetworkEmitter(ProvedNetwork proved, ElementType key, Options options, Internals internals) {
        if (proved.network().size() > MOST_COMPARATORS) {
            throw BadInputException.of(
                    "network",
                    proved.name(),
                    "it has " + proved.network().size() + " comparators, and at most " + MOST_COMPARATORS
                            + " can be compiled to Java");
        }
        this.proved = proved;
        this.key = key;
        this.options = options;
        elements = new Elements(key, null);
        choice = new Choice(options, key.integral(), internals);
        laneCount = options.bits() / key.bits();
    }

    SourceFile source() {
        Selection selection = proved.selection();
        int wires = proved.network().wires();
        TypeSpec.Builder type = Classes.utility(className(), options)
                .addField(Classes.count("SIZE", wires, "The number of elements in a tuple.", options));
        Tuples tuples = selection == null
                ? new SorterEmitter(proved, key, options, choice)
                : new SelectorEmitter(proved, selection, key, options, choice);
        tuples.addTo(type);
        type.addJavadoc("The network, from $L, is proved to do that.\n", Classes.asJavadoc(proved.name()));
        if (options.hasVectors()) {
            type.addField(Classes.count(
                    "LANES", laneCount, "The number of tuples that the method for columns takes.", options));
            CodeBlock.Builder exercise = tuples.exercise().toBuilder();
            if (Plan.fitsRegisters(proved.network(), laneCount) && laneCount > 2) {
                String name = (selection != null ? "select" : SorterEmitter.verb(proved)) + "InRegisters";
                addKernel(type, name, tuples);
                exercise.add(choice.call(name, "keys, 0"));
            }
            // A selector in registers leaves the other ranks in another order than scalar code does.
            CodeBlock checked = selection == null ? exercise.build() : tuples.exercise();
            CodeBlock all = CodeBlock.builder()
                    .beginControlFlow("if (offset == 0)")
                    .add(exercise.build())
                    .endControlFlow()
                    .build();
            choice.addTo(
                    type,
                    new Choice.Training(
                            elements,
                            "SIZE * LANES",
                            laneCount > 2,
                            checked,
                            checked.equals(exercise.build()) ? null : all,
                            null));
        }
        // Only a class that uses the pool gets one.
        if (type.build().methodSpecs().stream()
                .anyMatch(method -> method.code().toString().contains("pool().claim"))) {
            Loans.addPool(type, key, (wires + 1) * Math.max(2, laneCount), choice.internals());
        }
        if (key.isFloating()) {
            type.addMethod(FloatKeys.toKey(key)).addMethod(FloatKeys.fromKey(key));
        }
        return SourceFile.of(options.packageName(), type.build(), choice.internals())
                .credited(Families.isPublished(proved.name()));
    }

    /** The key type, then the ASCII letters and digits of the file's name: median-9.txt gives IntMedian9. */
    private String className() {
        StringBuilder name = new StringBuilder(key.title());
        Matcher word = Pattern.compile("[A-Za-z0-9]+").matcher(proved.name().replaceFirst("\\.[A-Za-z]+$", ""));
        while (word.find()) {
            char initial = word.group().charAt(0);
            if (Character.isDigit(initial) && Character.isDigit(name.charAt(name.length() - 1))) {
                name.append('_');
            }
            name.append(Character.toUpperCase(initial)).append(word.group().substring(1));
        }
        // Neither Int nor IntVector would do.
        return name.toString().matches(key.title() + "(Vector)?") ? name + "Network" : name.toString();
    }

    private void addKernel(TypeSpec.Builder type, String name, Tuples tuples) {
        Plan plan = Plan.inRegisters(tuples.network(), proved.firstRun() > 0, elements, laneCount);
        KernelSpec spec = new KernelSpec(elements, plan.program().vectors(), options);
        if (!options.standsIn()) {
            type.addType(KernelEmitter.nested(spec, plan, choice.internals()));
        }
        boolean fills = spec.size() == proved.network().wires();
        CodeBlock vector = fills
                ? Classes.statement("Kernel.sort(a, offset)")
                : Loans.usingWork(
                        key,
                        choice.internals(),
                        CodeBlock.builder()
                                .addStatement("System.arraycopy(a, offset, work, 0, SIZE)")
                                .addStatement("Kernel.sort(work, 0)")
                                .addStatement("System.arraycopy(work, 0, a, offset, SIZE)")
                                .build());
        MethodSpec.Builder method = Classes.atOffset(
                name,
                "Applies the network to one tuple in place, with one element in each lane of " + options.bits()
                        + "-bit vectors."
                        + (proved.selection() == null ? "" : "\nEach selected element ends at the index of its rank.")
                        + (fills ? "" : "\nThe tuple does not fill its last vector, so it passes through a copy."),
                elements,
                options);
        choice.addMethod(
                type, method, "SIZE", choice.dispatch(List.of(options.bits()), bits -> vector, tuples::inPlace));
    }
}
