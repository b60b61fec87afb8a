package io.sortsmith.compatibility;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String INTERNAL = "io.sortsmith.kernels.internal";

    /** With its copy of the engine. The kernels and the classes that only call them are most of the bytes, and are left out. */
    private static final JavaClasses RUNTIME = new ClassFileImporter()
            .withImportOption(location -> !location.matches(Pattern.compile(".*(Bitonic|Merge\\d|Padded).*"))
                    && !location.contains("module-info"))
            .importPath("../../generated-runtime/target/classes");

    private static final JavaClasses GENERATOR = new ClassFileImporter().importPath("../../generator/target/classes");

    private static final Uses RUNTIME_USES = new Uses("../../generated-runtime/target/classes/io");

    @Test
    void eachPackageOfTheRuntimeUsesOnlyThoseBelowIt() {
        Stream<String> own = Stream.of("items", "rows", "columns", "arrays", "parallel", "dispatch")
                .map(name -> ".internal." + name);
        Stream<String> engine = Stream.of(
                        "arrays",
                        "dispatch",
                        "runs",
                        "quicksort",
                        "split",
                        "scratch",
                        "policy",
                        "backend",
                        "deal",
                        "elements",
                        "pool",
                        "jvm")
                .map(name -> ".kernels.internal." + name);
        checkLayers(
                RUNTIME,
                RUNTIME_USES,
                "io.sortsmith",
                Stream.of(Stream.of(""), own, engine, Stream.of(".kernels.internal"))
                        .flatMap(names -> names)
                        .toList());
    }

    @Test
    void noTwoClassesOfTheRuntimeUseEachOther() {
        assertThat(RUNTIME_USES.reachedFrom("io.sortsmith.VectorSort")).contains(INTERNAL + ".deal.PartTable");
        assertThat(RUNTIME_USES.inCycles()).isEmpty();
    }

    @Test
    void eachStageOfTheGeneratorUsesOnlyThoseBelowIt() {
        checkLayers(
                GENERATOR,
                new Uses("../../generator/target/classes/io"),
                "io.sortsmith.generator",
                List.of(
                        "",
                        ".internal.cli",
                        ".internal.output",
                        ".internal.search",
                        ".internal.render",
                        ".internal.c",
                        ".internal.emit.facades",
                        ".internal.emit.loops",
                        ".internal.emit.kernels",
                        ".internal.emit.text",
                        ".internal.schedule",
                        ".internal.read",
                        ".internal.config",
                        ".internal",
                        ".prove",
                        ".lower",
                        ".network"));
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(GENERATOR);
    }

    @Test
    void theSortStartsNoThread() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..runs",
                        "..quicksort",
                        "..split",
                        "..scratch",
                        "..backend",
                        "..deal",
                        "..elements",
                        "..parallel")
                .should()
                .callMethod(Thread.class, "start")
                .check(RUNTIME);
    }

    @Test
    void onlyTheSettingsAndTheProbeReadAPropertyOrTheEnvironment() {
        String readers =
                "java\\.lang\\.(System\\.get(Propert|env)|Integer\\.getInteger|Long\\.getLong|Boolean\\.getBoolean)"
                        + "|\\.SortsmithJvm\\.(property|setting|mode)";
        assertThat(RUNTIME.stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(access -> Pattern.compile(readers)
                                .matcher(access.getTarget().getFullName())
                                .find())
                        .map(access -> access.getOriginOwner().getSimpleName()))
                .containsOnly("Settings", "Properties", "SortsmithJvm", "SortsmithModule");
    }

    /** A change that is proposed for OpenJDK makes that class an interface, which calls compiled today would not link to. */
    @Test
    void speciesComeFromConstantsAndNotFromAShape() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("jdk.incubator.vector.VectorShape")
                .check(RUNTIME);
    }

    @Test
    void nothingIsKeptForAThread() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .areAssignableTo(ThreadLocal.class)
                .check(RUNTIME);
    }

    @Test
    void onlyTheBackEndsNameTheVectorApiAndOperationsDoNotKnowWhichRuns() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..backend")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(RUNTIME);
        noClasses()
                .that()
                .resideOutsideOfPackage("..dispatch")
                .should()
                .callMethod(INTERNAL + ".backend.Backend", "isVector")
                .check(RUNTIME);
    }

    @Test
    void theSearchKnowsNoRecord() {
        noClasses()
                .that()
                .resideInAPackage("..search")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*(Known|Networks|Families).*")
                .check(GENERATOR);
    }

    /** The list holds every package, from the top down. */
    private static void checkLayers(JavaClasses classes, Uses uses, String root, List<String> layers) {
        List<String> packages = layers.stream().map(layer -> root + layer).toList();
        assertThat(classes.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(packages);
        assertThat(packages).allMatch(name -> name.startsWith(INTERNAL) || classes.contain(name + ".package-info"));
        assertThat(uses.against(packages)).isEmpty();
    }
}
