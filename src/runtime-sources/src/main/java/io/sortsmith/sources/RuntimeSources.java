package io.sortsmith.sources;

import io.sortsmith.generator.internal.emit.kernels.ScalarCode;
import io.sortsmith.generator.internal.emit.text.FloatKeys;
import io.sortsmith.generator.internal.emit.text.Imports;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.emit.text.Templates;
import io.sortsmith.generator.internal.emit.text.VectorText;
import io.sortsmith.generator.internal.output.OutputFolder;
import io.sortsmith.generator.internal.output.Ownership;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Run by the runtime's build. The arguments are the output folder, and the folder of the hand-written sources. */
public final class RuntimeSources {
    private static final String INTERNAL = "io.sortsmith.internal.";

    /** Where the plugin writes the engine and the kernels. */
    private static final Internals PLUGINS = Internals.below("io.sortsmith.kernels");

    private final Templates templates = new Templates(RuntimeSources.class, "types.ftl");
    private final List<SourceFile> files = new ArrayList<>();

    private RuntimeSources() {}

    public static void main(String[] arguments) throws IOException {
        RuntimeSources sources = new RuntimeSources();
        Map<String, Object> all =
                Map.of("types", Typed.all().stream().map(Typed::model).toList());
        List.of("VectorSort", "RowOrder", "ItemOrder").forEach(name -> sources.add("io.sortsmith", "", name, all));
        sources.add(INTERNAL + "dispatch", "", "Gates", all);
        sources.add(INTERNAL + "columns", "", "Gather", all);
        sources.add(INTERNAL + "items", "", "ItemKey", all);
        Typed.all().forEach(sources::addBackends);
        List<SourceFile> algorithms = PLUGINS.engineFor(sources.files).stream()
                .filter(file -> !file.className().startsWith("Sortsmith"))
                .toList();

        Map<String, String> packages = sources.packagesByClass(Path.of(arguments[1]));
        Path folder = Path.of(arguments[0]);
        new OutputFolder("folder", folder)
                .update(
                        Stream.concat(
                                        algorithms.stream(),
                                        sources.files.stream()
                                                .map(file -> Imports.add(
                                                        file,
                                                        name -> name.matches("\\w+Bitonic\\w+")
                                                                ? PLUGINS.kernels()
                                                                : packages.getOrDefault(
                                                                        name, PLUGINS.packageOf(name)))))
                                .toList(),
                        new Ownership(folder.resolveSibling(folder.getFileName() + ".files"), List.of(), List.of()));
    }

    private Map<String, String> packagesByClass(Path handWritten) throws IOException {
        try (Stream<Path> paths = Files.walk(handWritten)) {
            return Stream.concat(
                            paths.map(handWritten::relativize), files.stream().map(file -> Path.of(file.path())))
                    .filter(path -> path.toString().matches(".*[A-Z]\\w*\\.java"))
                    .collect(Collectors.toMap(
                            path -> String.valueOf(path.getFileName()).replace(".java", ""),
                            path -> String.valueOf(path.getParent()).replaceAll("\\W", ".")));
        }
    }

    private void addBackends(Typed typed) {
        Map<String, Object> model = new HashMap<>(typed.model());
        model.put("whole", new VectorText(typed.lane(), ""));
        model.put("split", new VectorText(typed.lane(), "SPLIT_"));
        if (typed.elements().key().isFloating()) {
            model.put("keyMethods", FloatKeys.methods(typed.elements().key()));
        }
        add(PLUGINS.packageName() + ".elements", typed.name(), "Keys", model);
        add(PLUGINS.packageName() + ".deal", typed.name(), "Deal", model);
        List<String> jobs = new ArrayList<>(List.of("Backends", "Scans", "Partition", "Leaves", "Merge"));
        if (!typed.elements().hasValues()) {
            jobs.add("Tally");
        }
        if (!typed.buffers()) {
            jobs.addAll(List.of("VectorScans", "VectorPartition"));
            add(PLUGINS.packageName() + ".arrays", typed.name(), "Sort", model);
        }
        if (typed.hasKernels()) {
            jobs.add("Kernels");
        }
        jobs.forEach(job -> add(PLUGINS.packageName() + ".backend", typed.name(), job, model));
        if (!typed.isShipped()) {
            SourceFile networks = ScalarCode.networks(typed.elements(), PLUGINS);
            files.add(typed.buffers() ? BufferAccess.respellNetworks(networks) : networks);
        }
    }

    private void add(String packageName, String prefix, String template, Map<String, Object> model) {
        SourceFile file = templates.source(packageName, prefix + template, template, model);
        files.add(Boolean.TRUE.equals(model.get("buffers")) ? BufferAccess.respell(file) : file);
    }
}
