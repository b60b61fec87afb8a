package io.sortsmith.compatibility;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The kernels call nothing of ours, and are most of the bytes. */
    private static final JavaClasses RUNTIME = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/kernels/")
                    && !location.matches(Pattern.compile(".*(Bitonic|Merge\\d|Padded).*"))
                    && !location.contains("module-info"))
            .importPath("../../generated-runtime/target/classes");

    private static final JavaClasses GENERATOR = new ClassFileImporter().importPath("../../generator/target/classes");

    @Test
    void eachPackageOfTheRuntimeUsesOnlyThoseBelowIt() {
        checkLayers(
                RUNTIME,
                "io.sortsmith",
                List.of(
                        "",
                        ".internal.items",
                        ".internal.rows",
                        ".internal.columns",
                        ".internal.arrays",
                        ".internal.dispatch",
                        ".internal.runs",
                        ".internal.quicksort",
                        ".internal.split",
                        ".internal.scratch",
                        ".internal.policy",
                        ".internal.backend",
                        ".internal.deal",
                        ".internal.elements"));
    }

    @Test
    void noTwoClassesOfTheRuntimeUseEachOther() {
        com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices()
                .assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getName().startsWith("io.sortsmith")
                                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "top-level classes";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(RUNTIME);
    }

    @Test
    void eachStageOfTheGeneratorUsesOnlyThoseBelowIt() {
        checkLayers(
                GENERATOR,
                "io.sortsmith.generator",
                List.of(
                        "",
                        ".internal.cli",
                        ".internal.output",
                        ".internal.search",
                        ".internal.render",
                        ".internal.c",
                        ".internal.emit.facades",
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
    void theSortReadsNoPropertyAndStartsNoThread() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..runs", "..quicksort", "..split", "..scratch", "..backend", "..deal", "..elements")
                .should()
                .callMethod(Thread.class, "start")
                .orShould()
                .callMethodWhere(
                        DescribedPredicate.describe(
                                "reads a property or the environment",
                                call -> call.getTarget()
                                        .getFullName()
                                        .matches(
                                                "java\\.lang\\.(System\\.get(Propert|env)|Integer\\.getInteger|Long\\.getLong|Boolean\\.getBoolean).*")))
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
                .callMethod("io.sortsmith.internal.backend.Backend", "isVector")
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
    private static void checkLayers(JavaClasses classes, String root, List<String> layers) {
        List<String> packages = layers.stream().map(layer -> root + layer).toList();
        assertThat(classes.stream().map(JavaClass::getPackageName).distinct())
                .containsExactlyInAnyOrderElementsOf(packages);
        assertThat(packages).allMatch(name -> classes.contain(name + ".package-info"));
        for (int i = 1; i < packages.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages.subList(0, i).toArray(String[]::new))
                    .check(classes);
        }
    }
}
