package io.sortsmith.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.ClassWorld;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Maven's build cache skips this plugin if no input has changed. It takes a file for an input if the file lies among the
 * sources or resources, or if its path is the whole text of an element in a plugin's configuration.
 */
final class BuildCache {
    private static final String EXTENSION = "maven-build-cache-extension";
    private static final String INPUT_PROPERTY = "maven.build.cache.input";

    private BuildCache() {}

    /** However the extension was added, one of Maven's class loaders has its jar. */
    static boolean isLoaded(ClassWorld loaders) {
        return loaders.getRealms().stream()
                .flatMap(realm -> Stream.of(realm.getURLs()))
                .anyMatch(jar -> jar.getPath().contains(EXTENSION));
    }

    /**
     * Warns if an edit to one of the files would go unnoticed.
     *
     * @param networks the names of the networks, files and families alike
     * @param configured the element that lists them
     */
    static Optional<String> warning(MavenProject project, List<String> networks, @Nullable Xpp3Dom configured) {
        List<String> whole = configured == null
                ? List.of()
                : Stream.concat(Stream.of(configured), Stream.of(configured.getChildren()))
                        .map(element -> String.valueOf(element.getValue()).strip())
                        .toList();
        Path base = project.getBasedir().toPath();
        List<String> hidden = networks.stream()
                .filter(name ->
                        !whole.contains(name) && Request.fileOf(base, name).isFile())
                .filter(name -> inputs(project)
                        .map(base::resolve)
                        .map(Path::normalize)
                        .noneMatch(base.resolve(name).normalize()::startsWith))
                .toList();
        if (hidden.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("Maven's build cache does not see " + String.join(", ", hidden)
                + ", and would ship the old network after an edit. Give each network an element of its own:\n<networks>\n"
                + networks.stream()
                        .map(name -> "  <network>" + name + "</network>\n")
                        .collect(Collectors.joining())
                + "</networks>");
    }

    private static Stream<String> inputs(MavenProject project) {
        Build build = project.getBuild();
        return Stream.of(
                        Stream.of(build.getSourceDirectory(), build.getTestSourceDirectory()),
                        build.getResources().stream().map(Resource::getDirectory),
                        build.getTestResources().stream().map(Resource::getDirectory),
                        project.getProperties().stringPropertyNames().stream()
                                .filter(name -> name.startsWith(INPUT_PROPERTY) && !name.endsWith(".glob"))
                                .map(project.getProperties()::getProperty))
                .flatMap(folders -> folders);
    }
}
