package io.sortsmith.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** A later JDK keeps the signatures of JDK 21, the release that most users run, for {@code --release 21}. */
@EnabledForJreRange(min = JRE.JAVA_22)
class Jdk21Test {
    private static final String API = "jdk.incubator.vector";

    @Test
    void hasEveryMemberOfTheVectorApiThatTheRuntimeLinksTo(@TempDir Path folder) throws IOException {
        JavaClasses jdk21 = signatures(folder);
        Set<String> used = new TreeSet<>();
        // Larger kernels call nothing that those of two vectors do not.
        new ClassFileImporter()
                .withImportOption(
                        location -> location.matches(Pattern.compile(".*(Vector(Scans|Partition)|2v\\d|Ranges).*")))
                .importPath("../../generated-runtime/target/classes")
                .forEach(type -> type.getAccessesFromSelf().stream()
                        .filter(access ->
                                access.getTargetOwner().getPackageName().equals(API))
                        .forEach(access ->
                                used.add(access.getTarget().getFullName() + " " + typeOf(access.getTarget()))));
        Set<String> offered = jdk21.stream().flatMap(Jdk21Test::members).collect(Collectors.toSet());
        assertThat(used).hasSizeGreaterThan(40);
        assertThat(used.stream().filter(member -> !offered.contains(member))).isEmpty();
        assertThat(offered)
                .as("what is found by name")
                .contains(API + ".IntVector.compress(" + API + ".VectorMask) " + API + ".IntVector");
    }

    private static String typeOf(AccessTarget target) {
        return target instanceof AccessTarget.FieldAccessTarget field
                ? field.getRawType().getName()
                : ((AccessTarget.CodeUnitAccessTarget) target)
                        .getRawReturnType()
                        .getName();
    }

    /** With those that it inherits. */
    private static Stream<String> members(JavaClass type) {
        return Stream.concat(
                type.getAllFields().stream()
                        .map(field -> type.getName() + "." + field.getName() + " "
                                + field.getRawType().getName()),
                type.getAllMethods().stream()
                        .map(method -> type.getName()
                                + method.getFullName()
                                        .substring(method.getOwner().getName().length()) + " "
                                + method.getRawReturnType().getName()));
    }

    /** A folder's name has a letter for each release that it serves, and L is 21. */
    private static JavaClasses signatures(Path folder) throws IOException {
        try (ZipFile symbols = new ZipFile(
                Path.of(System.getProperty("java.home"), "lib", "ct.sym").toFile())) {
            for (ZipEntry entry : Collections.list(symbols.entries())) {
                if (entry.getName().matches("\\w*L\\w*/" + API + "/jdk/.*\\.sig")) {
                    String name = entry.getName().replaceAll(".*/|\\.sig$", "");
                    Files.write(
                            folder.resolve(name + ".class"),
                            symbols.getInputStream(entry).readAllBytes());
                }
            }
        }
        return new ClassFileImporter().importPath(folder);
    }
}
