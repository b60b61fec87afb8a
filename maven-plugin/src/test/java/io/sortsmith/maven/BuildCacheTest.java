package io.sortsmith.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.classworlds.ClassWorld;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
    private final MavenProject project = new MavenProject();

    @TempDir
    Path folder;

    @BeforeEach
    void makeProject() throws Exception {
        Files.writeString(Files.createDirectories(folder.resolve("nets")).resolve("a.txt"), "0:1");
        project.setFile(folder.resolve("pom.xml").toFile());
        project.getBuild().setSourceDirectory("src/main/java");
        project.getBuild().setTestSourceDirectory("src/test/java");
    }

    @Test
    void aFileInAListOrAPropertyIsHidden() throws Exception {
        for (String text : List.of("nets/a.txt, best:5", "${sortsmith.networks}")) {
            assertThat(warning(text).orElseThrow())
                    .contains("does not see nets/a.txt,", "<network>nets/a.txt</network>\n  <network>best:5</network>");
        }
    }

    @Test
    void aFileInAnElementOfItsOwnOrInAnInputFolderIsSeen() throws Exception {
        assertThat(warning("<network>nets/a.txt</network><network>best:5</network>"))
                .isEmpty();
        project.getProperties().setProperty("maven.build.cache.input.1", "nets");
        assertThat(warning("nets/a.txt, best:5")).isEmpty();
    }

    @Test
    void theCacheIsKnownByItsJar() throws Exception {
        ClassWorld loaders = new ClassWorld("core", getClass().getClassLoader());
        assertThat(BuildCache.isLoaded(loaders)).isFalse();
        loaders.newRealm("extension")
                .addURL(folder.resolve("maven-build-cache-extension-1.2.0.jar")
                        .toUri()
                        .toURL());
        assertThat(BuildCache.isLoaded(loaders)).isTrue();
    }

    private Optional<String> warning(String networks) throws Exception {
        return BuildCache.warning(
                project,
                List.of("nets/a.txt", "best:5"),
                Xpp3DomBuilder.build(new StringReader("<networks>" + networks + "</networks>")));
    }
}
