package io.sortsmith.sources;

import io.sortsmith.generator.internal.emit.FloatKeys;
import io.sortsmith.generator.internal.emit.SourceFile;
import io.sortsmith.generator.internal.emit.Support;
import io.sortsmith.generator.internal.emit.Templates;
import io.sortsmith.generator.internal.emit.VectorText;
import io.sortsmith.generator.internal.output.OutputFolder;
import io.sortsmith.generator.internal.output.Ownership;
import io.sortsmith.generator.network.Comparator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Run by the runtime's build, with the output folder as its argument. */
public final class RuntimeSources {
    private static final String BACKEND = "io.sortsmith.internal.backend";

    /** Scalar networks on ints gain little beyond this length. */
    private static final List<List<Comparator>> NETWORKS = Support.scalarNetworks(32);

    /** Beyond these lengths, other keys and pairs are sorted sooner by the networks on ints. */
    private static final int LONGEST_FOR_KEYS = 16;

    private static final int LONGEST_FOR_PAIRS = 8;

    private final Templates templates = new Templates(RuntimeSources.class, "types.ftl");
    private final List<SourceFile> files = new ArrayList<>();

    private RuntimeSources() {}

    public static void main(String[] arguments) {
        RuntimeSources sources = new RuntimeSources();
        Map<String, Object> all =
                Map.of("types", Typed.all().stream().map(Typed::model).toList());
        List.of("VectorSort", "RowOrder", "ItemOrder").forEach(name -> sources.add("io.sortsmith", "", name, all));
        sources.add("io.sortsmith.internal.dispatch", "", "Gates", all);
        Typed.all().forEach(sources::addBackends);
        Path folder = Path.of(arguments[0]);
        new OutputFolder("folder", folder)
                .update(
                        sources.files,
                        new Ownership(folder.resolveSibling(folder.getFileName() + ".files"), List.of(), List.of()));
    }

    private void addBackends(Typed typed) {
        boolean pairs = typed.elements().hasValues();
        Map<String, Object> model = new HashMap<>(typed.model());
        model.putAll(HotKernels.model(typed));
        model.put(
                "networks",
                typed.name().equals("Int")
                        ? NETWORKS
                        : NETWORKS.subList(0, (pairs ? LONGEST_FOR_PAIRS : LONGEST_FOR_KEYS) - 1));
        model.put("whole", new VectorText(typed.lane(), ""));
        model.put("split", new VectorText(typed.lane(), "SPLIT_"));
        if (typed.elements().key().isFloating()) {
            model.put("keyMethods", FloatKeys.methods(typed.elements().key()));
        }
        List<String> jobs = new ArrayList<>(
                List.of("Backends", "Keys", "Scans", "Partition", "Networks", "Leaves", "Deal", "Merge"));
        if (!pairs) {
            jobs.add("Tally");
        }
        if (!typed.buffers()) {
            jobs.addAll(List.of("VectorScans", "VectorPartition"));
        }
        if (!pairs && !typed.buffers()) {
            jobs.add("Staged");
        }
        if (typed.isPlain()) {
            jobs.add("Kernels");
            files.addAll(HotKernels.privateKernels(typed, BACKEND));
        }
        jobs.forEach(job -> add(BACKEND, typed.name(), job, model));
    }

    private void add(String packageName, String prefix, String template, Map<String, Object> model) {
        SourceFile file = templates.source(packageName, prefix + template, template, model);
        files.add(
                Boolean.TRUE.equals(model.get("buffers"))
                        ? new SourceFile(file.path(), BufferAccess.respell(file.text()))
                        : file);
    }
}
