package io.sortsmith.compatibility;

import io.sortsmith.generator.internal.cli.Main;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Everything that users' programs can name, one fact a line. Run it to write the listing of a release. */
public final class Surface {
    private final SortedSet<String> lines = new TreeSet<>();

    private Surface() {}

    /** Takes the root of a built checkout, whose generator is on the class path, and an empty folder. */
    public static void main(String[] arguments) throws Exception {
        of(Path.of(arguments[0]), Path.of(arguments[1])).forEach(System.out::println);
    }

    static SortedSet<String> of(Path root, Path scratch) throws Exception {
        Surface surface = new Surface();
        Path runtime = root.resolve("generated-runtime/target/classes");
        surface.addClasses(runtime, "io/sortsmith/(kernels/v\\d+/)?\\w+");
        ModuleFinder.of(runtime)
                .findAll()
                .forEach(module -> module.descriptor()
                        .exports()
                        .forEach(export -> surface.lines.add(
                                "module " + module.descriptor().name() + ": exports " + export)));
        surface.addClasses(
                root.resolve("generator/target/classes"), "io/sortsmith/generator/(network|lower|prove)/[\\w$]+");
        surface.addGenerated(scratch);
        surface.addProperties(runtime);
        surface.addGoals(root.resolve("maven-plugin/target/classes/META-INF/maven/plugin.xml"));
        for (String command : List.of("generate", "show", "verify", "compare", "search")) {
            Pattern.compile("(?m)^ +(?:-\\w, )?(--[a-z-]+)")
                    .matcher(run(command, "--help"))
                    .results()
                    .forEach(option -> surface.lines.add("command " + command + ": " + option.group(1)));
        }
        return surface.lines;
    }

    /** Runs the command, and returns its output. */
    static String run(String... arguments) {
        StringWriter out = new StringWriter();
        if (Main.run(arguments, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(out)) != 0) {
            throw new AssertionError(out);
        }
        return out.toString();
    }

    /** One class of each kind that only the generator's users get. */
    private void addGenerated(Path folder) throws IOException {
        String options = "--types byte,short,double,float:long --vectors 2 --network odd-even:3 --network median:3"
                + " --network merge:2+2 --package p --output";
        run(Stream.of(Stream.of("generate"), Stream.of(options.split(" ")), Stream.of(folder.toString()))
                .flatMap(words -> words)
                .toArray(String[]::new));
        // The supporting classes are most of the source, and no program can name them.
        List<String> arguments = new ArrayList<>(List.of(
                "--add-modules=jdk.incubator.vector",
                "-proc:none",
                "-implicit:none",
                "-sourcepath",
                folder.toString()));
        try (Stream<Path> sources = Files.list(folder.resolve("p"))) {
            sources.filter(Files::isRegularFile).forEach(source -> arguments.add(source.toString()));
        }
        Tools.run("javac", arguments);
        addClasses(folder, "p/\\w+");
    }

    private void addProperties(Path runtime) throws IOException {
        String settings = Files.readString(
                runtime.resolve("io/sortsmith/internal/dispatch/Properties.class"), StandardCharsets.ISO_8859_1);
        Pattern.compile("sortsmith\\.[a-z]+")
                .matcher(settings)
                .results()
                .forEach(name -> lines.add("property " + name.group()));
    }

    private void addClasses(Path folder, String names) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-protected", "-constants"));
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(file -> folder.relativize(file)
                            .toString()
                            .replace(File.separatorChar, '/')
                            .matches(names + "\\.class"))
                    .forEach(file -> arguments.add(file.toString()));
        }
        String owner = "";
        for (String line : Tools.run("javap", arguments).lines().toList()) {
            if (line.endsWith("{")) {
                owner = line.startsWith("public") ? line.replaceFirst(".*?(class|interface) ([\\w.$]+).*", "$2") : "";
            }
            if (!owner.isEmpty() && (line.endsWith("{") || line.endsWith(";"))) {
                lines.add(owner + ": "
                        + line.replaceAll("java\\.lang\\.| ?[{;]$", "").strip());
            }
        }
    }

    private void addGoals(Path descriptor) throws Exception {
        Element plugin = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(descriptor.toFile())
                .getDocumentElement();
        for (Element mojo : all(plugin, "mojo")) {
            String goal = "goal " + text(plugin, "goalPrefix") + ":" + text(mojo, "goal") + ": ";
            lines.add(goal + "phase '" + text(mojo, "phase") + "'");
            for (Element parameter : all(mojo, "parameter")) {
                String name = text(parameter, "name");
                if (text(parameter, "editable").equals("true")) {
                    Element setting =
                            all(all(mojo, "configuration").get(0), name).get(0);
                    lines.add(goal + text(parameter, "type") + " " + name + ", required " + text(parameter, "required")
                            + ", property '" + setting.getTextContent() + "', default '"
                            + setting.getAttribute("default-value") + "'");
                }
            }
        }
    }

    private static List<Element> all(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return Stream.iterate(0, i -> i < nodes.getLength(), i -> i + 1)
                .map(i -> (Element) nodes.item(i))
                .toList();
    }

    private static String text(Element parent, String name) {
        return all(parent, name).stream()
                .map(Element::getTextContent)
                .findFirst()
                .orElse("");
    }
}
