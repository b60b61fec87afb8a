package io.sortsmith.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.project.MavenProject;

/** Poms go through Maven's own model builder, which does the inheriting and interpolating. */
/** Builds the model of a project as Maven does. */
final class Poms {
    private Poms() {}

    static String plugin(String tool, String configuration, String executions) {
        return "<plugin><artifactId>maven-" + tool + "-plugin</artifactId><version>1</version><configuration>"
                + configuration + "</configuration>" + executions + "</plugin>";
    }

    /** The parent has the properties, given as XML. */
    static Pom read(Path folder, String properties, String parentPlugins, String plugins) throws Exception {
        String coordinates = "<groupId>g</groupId><artifactId>parent</artifactId><version>1</version>";
        String pom = "<project><modelVersion>4.0.0</modelVersion>%s<build><plugins>%s</plugins></build></project>";
        Files.writeString(
                folder.resolve("parent.xml"),
                String.format(
                        pom,
                        coordinates + "<packaging>pom</packaging><properties>" + properties + "</properties>",
                        parentPlugins));
        Path file = Files.writeString(
                folder.resolve("pom.xml"),
                String.format(
                        pom,
                        "<parent>" + coordinates
                                + "<relativePath>parent.xml</relativePath></parent><artifactId>a</artifactId>",
                        plugins));
        MavenProject project = new MavenProject(new DefaultModelBuilderFactory()
                .newInstance()
                .build(new DefaultModelBuildingRequest()
                        .setPomFile(file.toFile())
                        .setProcessPlugins(true))
                .getEffectiveModel());
        project.setFile(file.toFile());
        return new Pom(project, new Properties());
    }
}
