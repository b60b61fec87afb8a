package io.sortsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import io.sortsmith.generator.internal.output.OutputFolder;
import io.sortsmith.generator.internal.output.Ownership;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    private static final SourceFile A = generated("p/A.java", "a");
    private static final SourceFile B = generated("q/B.java", "b");

    @TempDir
    Path project;

    @Test
    void writesOnlyWhatIsMissingOrEdited() throws IOException {
        update("one", A, B);
        Files.setLastModifiedTime(path(A), FileTime.fromMillis(0));
        assertThat(update("one", A, B).written()).isZero();
        Files.writeString(path(B), "cut sho");
        assertThat(update("one", A, B).written()).isOne();
        Files.delete(path(B));
        assertThat(update("one", A, B).written()).isOne();
        assertThat(path(B)).hasContent(B.text());
        assertThat(Files.getLastModifiedTime(path(A)).toMillis()).isZero();
    }

    @Test
    void removesOnlyItsOwnStaleFiles() throws IOException {
        SourceFile shared = generated("p/Shared.java", "s");
        SourceFile adopted = generated("p/Adopted.java", "s");
        update("one", A, B, shared, adopted);
        update("two", shared);
        Files.writeString(path(adopted), "now by hand");
        Path leftover = Files.writeString(project.resolve("out/q/B.java.sortsmith-tmp"), "half");
        assertThat(update("one", A).removed()).isOne();
        assertThat(leftover.getParent()).doesNotExist();
        assertThat(path(shared)).exists();
        assertThat(path(adopted)).exists();
    }

    @Test
    void overwritesNoHandWrittenFile() throws IOException {
        Files.createDirectories(path(B).getParent());
        Files.writeString(path(B), "by hand");
        assertThatThrownBy(() -> update("one", A, B)).hasMessageContaining("Sortsmith did not write");
        assertThat(path(A)).doesNotExist();
    }

    @Test
    void clearsAwayWhatAnExecutionThatIsGoneHasLeft() throws IOException {
        update("one", A, B);
        Files.move(project.resolve("state/one"), project.resolve("state/gone"));
        assertThat(update("two", A).removed()).isOne();
        assertThat(path(B)).doesNotExist();
    }

    @Test
    void keepsVersionedFilesInAFolderOfTheirOwnAndClearsThatToo() throws IOException {
        update("one", A, generated(A.path(), "for 17").versioned(true));
        assertThat(path(A)).hasContent(A.text());
        assertThat(project.resolve("out-17").resolve(A.path())).content().endsWith("for 17");
        Files.move(project.resolve("state/one"), project.resolve("state/gone"));
        assertThat(update("two", A).removed()).isOne();
        assertThat(project.resolve("out-17")).doesNotExist();
    }

    @Test
    void refusesAFolderThatCannotBeWritten() throws IOException {
        Files.writeString(project.resolve("out"), "a file");
        assertThatThrownBy(() -> update("one", A))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("outputDirectory");
        assertThat(project.resolve("state")).doesNotExist();
    }

    private OutputFolder.Changes update(String execution, SourceFile... files) {
        Path other = project.resolve("state").resolve(execution.equals("one") ? "two" : "one");
        return new OutputFolder("outputDirectory", project.resolve("out"))
                .update(
                        List.of(files),
                        new Ownership(
                                other.resolveSibling(execution),
                                List.of(other),
                                List.of(other.resolveSibling("gone"))));
    }

    private Path path(SourceFile file) {
        return project.resolve("out").resolve(file.path());
    }

    private static SourceFile generated(String path, String text) {
        return new SourceFile(path, "// " + SourceFile.MARK + "\n" + text);
    }
}
