package io.sortsmith.generator.internal.emit.loops;

import com.palantir.javapoet.ClassName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.config.Elements;
import io.sortsmith.generator.internal.config.Options;
import io.sortsmith.generator.internal.emit.kernels.Support;
import io.sortsmith.generator.internal.emit.text.Typed;
import io.sortsmith.generator.internal.emit.text.VectorText;
import io.sortsmith.generator.internal.emit.text.Written;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Writes the vector back ends of the complete sorts, and chooses the kernels that sort their leaves. */
public final class VectorLoops {
    private static final Elements INTS = new Elements(ElementType.INT, null);

    /** With fewer lanes, a merging network is no quicker than the scalar loop. */
    private static final int FEWEST_MERGING_LANES = 8;

    /** Up to so many vectors, a type's own kernels beat tags, if a vector holds enough elements. Tags gain more from 512 bits. */
    private static final int VECTORS_OF_KEYS = 16;

    private static final int VECTORS_OF_PAIRS = 8;
    private static final int WIDEST_VECTORS_OF_PAIRS = 4;
    private static final int FEWEST_LANES = 4;

    private final Support kernels;
    private final Written written;

    /** The options give the layout. The kernels are ascending whatever they say. */
    public VectorLoops(Options options, Written written) {
        this.written = written;
        kernels = new Support(options.ascending(), written, written.internals().subPackage("backend"));
    }

    /** The class that makes the back end of each width. The widths fall by halves. */
    public ClassName vectorizer(Elements elements, List<Integer> widths) {
        Typed typed = new Typed(elements);
        String span = widths.get(0) + (widths.size() > 1 ? "To" + widths.get(widths.size() - 1) : "");
        String name = typed.name() + kernels.layout() + "Vectors" + span;
        if (written.isMultiRelease()) {
            written.template("backend", name, "NoVectors", () -> typed.model(typed.loopLane()));
        }
        return add(name, "Vectors", () -> {
            // Bytes are counted or sorted as one leaf, and never split.
            boolean hasLoops = elements.key() != ElementType.BYTE;
            if (hasLoops) {
                loops(typed, "VectorScans", "whole", "");
                loops(typed, "VectorPartition", "split", "SPLIT_");
            }
            Map<String, String> leaves = new LinkedHashMap<>();
            widths.forEach(width -> leaves.put("" + width, leaves(elements, width)));
            // Narrow keys have no stable order, and so no tags.
            boolean hasTags = elements.key().canBePaired();
            Map<String, String> ints = new LinkedHashMap<>();
            if (hasTags) {
                widths.forEach(width -> ints.put("" + width, leaves(INTS, width)));
            }
            Map<String, Object> model = typed.model(typed.loopLane());
            model.put("hasLoops", hasLoops);
            model.put("leaves", leaves);
            model.put("ints", ints);
            model.put("Tagger", hasTags ? tagger(typed.keysAlone()).simpleName() : "");
            return model;
        });
    }

    private void loops(Typed typed, String job, String vectors, String prefix) {
        add(typed.name() + job, job, () -> {
            Map<String, Object> model = typed.model(typed.loopLane());
            model.put(vectors, new VectorText(typed.loopLane(), prefix));
            return model;
        });
    }

    /** An expression that makes the leaves. It can use the variables {@code tags} and {@code scans}. */
    private String leaves(Elements elements, int width) {
        Typed typed = new Typed(elements);
        if (!typed.isTagged()) {
            return "new " + ownKernels(elements, width).simpleName() + "()";
        }
        String tags = "new " + typed.name() + "Leaves(tags, scans)";
        return width / elements.lane().bits() < FEWEST_LANES
                ? tags
                : "new " + shortLeaves(elements, width).simpleName() + "(" + tags
                        + (areLongs(elements) ? ", tags)" : ")");
    }

    private ClassName tagger(Typed keys) {
        return add(keys.name() + "VectorTags", "VectorTags", () -> {
            Map<String, Object> model = keys.model(keys.loopLane());
            model.put("whole", new VectorText(keys.loopLane(), ""));
            model.put("numbers", new VectorText(keys.elements().key(), "NUMBER_"));
            model.put("tags", new VectorText(ElementType.INT, "TAG_"));
            return model;
        });
    }

    private ClassName shortLeaves(Elements elements, int width) {
        String name = elements.title() + kernels.layout() + "ShortLeaves" + width;
        return add(name, "ShortLeaves", () -> {
            Map<String, Object> model = new Typed(elements).model(elements.lane());
            int vectors =
                    !elements.hasValues() ? VECTORS_OF_KEYS : width == 512 ? WIDEST_VECTORS_OF_PAIRS : VECTORS_OF_PAIRS;
            // The networks of any length start with the same kernels.
            boolean merges = merges(elements, width);
            ClassName own = merges ? kernels.ranges(elements, width) : kernels.upTo(elements, vectors, width);
            model.put("merges", merges);
            model.put("longs", areLongs(elements));
            model.put("Short", own.simpleName());
            return model;
        });
    }

    private ClassName ownKernels(Elements elements, int width) {
        return add(elements.title() + kernels.layout() + "Kernels" + width, "Kernels", () -> {
            Map<String, Object> model = new Typed(elements).model(elements.lane());
            model.put("width", width);
            model.put("merges", merges(elements, width));
            model.put("Ranges", kernels.ranges(elements, width).simpleName());
            model.put("PlainRanges", kernels.ranges(elements.plain(), width).simpleName());
            return model;
        });
    }

    private ClassName add(String name, String template, Supplier<Map<String, Object>> model) {
        return written.vectorTemplate(ClassName.get(written.internals().subPackage("backend"), name), template, model);
    }

    private static boolean areLongs(Elements elements) {
        return !elements.hasValues() && elements.key() == ElementType.LONG;
    }

    /** Only the ranges of integer keys have a merge. */
    private static boolean merges(Elements elements, int width) {
        return !elements.hasValues()
                && !elements.key().isFloating()
                && width / elements.lane().bits() >= FEWEST_MERGING_LANES;
    }
}
