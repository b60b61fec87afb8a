package io.sortsmith.maven;

import static io.sortsmith.maven.Poms.plugin;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Poms go through Maven's own model builder, which does the inheriting and interpolating. */
class ModuleFlagTest {
    private static final String FLAG = "--add-modules=jdk.incubator.vector";
    private static final String ARGS = "<compilerArgs><arg>" + FLAG + "</arg></compilerArgs>";

    @TempDir
    Path folder;

    private boolean mavenHasModule;

    @ParameterizedTest
    @ValueSource(
            strings = {
                ARGS,
                "<compilerArgs><arg>--add-modules</arg><arg>java.sql,jdk.incubator.vector</arg></compilerArgs>",
                "<compilerArgument>" + FLAG + "</compilerArgument>",
                "<compilerArgs><compilerArg>${flag}</compilerArg></compilerArgs>",
                "<compilerArgs><arg>@javac.args</arg></compilerArgs>"
            })
    void findsTheFlag(String configuration) throws Exception {
        Files.writeString(folder.resolve("javac.args"), FLAG);
        assertThat(warnings("", compiler(configuration, ""))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<compilerArgs><arg>--add-reads=m=jdk.incubator.vector</arg></compilerArgs>",
                "<compilerArgs><arg>--add-modules=jdk.incubator.vectors</arg></compilerArgs>",
                "<testCompilerArgument>" + FLAG + "</testCompilerArgument>"
            })
    void isNotFooledByAMention(String configuration) throws Exception {
        assertThat(warnings("", compiler(configuration, "")))
                .singleElement()
                .asString()
                .contains("<compilerArgs>");
    }

    @Test
    void looksAtTheParentAndTheExecutionThatCompiles() throws Exception {
        assertThat(warnings(compiler(ARGS, ""), compiler("", ""))).isEmpty();
        assertThat(warnings("", compiler("", ARGS))).isEmpty();
        assertThat(warnings("", compiler(ARGS, "<compilerArgs combine.self='override'><arg>-g</arg></compilerArgs>")))
                .hasSize(1);
    }

    @Test
    void readsTheModuleDescriptorWithoutItsComments() throws Exception {
        Path descriptor =
                Files.createDirectories(folder.resolve("src/main/java")).resolve("module-info.java");
        Files.writeString(descriptor, "module m { requires static\n jdk.incubator.vector; }");
        assertThat(warnings("", compiler("", ""))).isEmpty();
        Files.writeString(descriptor, "module m { // requires jdk.incubator.vector;\n }");
        assertThat(warnings("", compiler(ARGS, "")))
                .singleElement()
                .asString()
                .contains("module-info.java", "requires static jdk.incubator.vector;");
        assertThat(warnings("", compiler("<compilerArgs>--add-reads=m=jdk.incubator.vector</compilerArgs>", "")))
                .isEmpty();
    }

    @Test
    void findsTheDescriptorInAFolderForItsModule() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("src/com.acme/main/java"))
                        .resolve("module-info.java"),
                "module com.acme { requires jdk.incubator.vector; }");
        assertThat(warnings("", compiler("", ""))).isEmpty();
    }

    @Test
    void warnsForSurefireAndJavadocWhereTheyAreUsed() throws Exception {
        Files.createDirectories(folder.resolve("src/test/java"));
        assertThat(warnings("", compiler(ARGS, "")))
                .singleElement()
                .asString()
                .contains("maven-surefire-plugin", "<argLine>");
        String surefire = compiler(ARGS, "") + plugin("surefire", "<argLine>-Xmx1g @{flag}</argLine>", "");
        assertThat(warnings("", surefire)).isEmpty();
        assertThat(warnings("", surefire, "javadoc:javadoc"))
                .singleElement()
                .asString()
                .contains("<additionalOptions>");
        assertThat(warnings("", surefire + plugin("javadoc", "", ""))).hasSize(1);
        assertThat(warnings("", surefire + plugin("javadoc", "<additionalOptions>${flag}</additionalOptions>", "")))
                .isEmpty();
    }

    @Test
    void scalaNeedsTheFlagForItsCompilerAndForMaven() throws Exception {
        String scala = compiler(ARGS, "")
                + "<plugin><groupId>net.alchim31.maven</groupId><artifactId>scala-maven-plugin</artifactId>"
                + "<version>1</version><configuration>%s</configuration></plugin>";
        String flagged = scala.replace("%s", "<javacArgs><javacArg>${flag}</javacArg></javacArgs>");
        assertThat(warnings("", flagged)).singleElement().asString().contains(".mvn/jvm.config", "<javacArgs>");
        mavenHasModule = true;
        assertThat(warnings("", flagged)).isEmpty();
        assertThat(warnings("", scala.replace("%s", ""))).hasSize(1);
    }

    private static String compiler(String configuration, String ofExecution) {
        return plugin(
                "compiler",
                configuration,
                "<executions><execution><id>default-compile</id><goals><goal>compile</goal></goals><configuration>"
                        + ofExecution + "</configuration></execution></executions>");
    }

    private List<String> warnings(String parentPlugins, String plugins, String... goals) throws Exception {
        Pom pom = Poms.read(folder, "<flag>" + FLAG + "</flag>", parentPlugins, plugins);
        return new ModuleFlag(pom, mavenHasModule).warnings(false, List.of(goals));
    }
}
