package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.benchmark.internal.Disk;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The samples are what earlier versions wrote. Every later release must open them, so never write them anew. */
class StoredStudyTest {
    private static final Path SAMPLE = Path.of("src/test/resources/study-format-1");
    private static final Path STORED = SAMPLE.resolve("stored");

    @TempDir
    Path folder;

    @BeforeEach
    void copyTheSample() throws IOException {
        copy(STORED, folder);
    }

    private static void copy(Path stored, Path target) throws IOException {
        Files.createDirectory(target.resolve("runs"));
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, target.resolve(stored.relativize(file)));
            }
        }
    }

    @Test
    void formatOneOpensWhole() throws IOException {
        Run run = resume();

        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err().lines()).containsExactly("many-objectives: 3 of 3 runs are finished.");
        // It has the runs on a second instance too, of which only study.json tells.
        // Its runs have no generations, so the new last column is empty.
        List<String> released = Files.readAllLines(SAMPLE.resolve("runs.csv"));
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .isEqualTo(released.stream()
                        .map(line -> line + (line.startsWith("study,") ? ",generations" : ","))
                        .toList());
        assertThat(resume().err()).contains("3 of 3 runs are finished");
    }

    @Test
    void formatTwoOpensWhole(@TempDir Path other) throws IOException {
        Path sample = Path.of("src/test/resources/study-format-2");
        copy(sample.resolve("stored"), other);
        Run run = Run.tandem(
                "study",
                "many-objectives",
                SAMPLE.resolve("three.txt"),
                "--generation-limit",
                5,
                "--seeds",
                1,
                "--out",
                other);
        assertThat(run.err().lines()).containsExactly("many-objectives: 3 of 3 runs are finished.");
        assertThat(other.resolve("runs.csv")).hasSameTextualContentAs(sample.resolve("runs.csv"));
    }

    @Test
    void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
        for (Path file : new Path[] {firstRun(), folder.resolve("study.json")}) {
            String newer = edit(file, "\"format\":1", "\"format\":3,\"novelty\":0");
            resume().assertFailedWith(file + ": Its format (3) is newer", "upgrade Tandem");
            assertThat(file).hasContent(newer);
        }
        assertThat(folder.resolve("runs.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "format":1,          | ''
            "study":"[a-z-]+"    | "study":null
            "instances":\\[      | "instances":[null,
            "sha256":"\\w+"      | "sha256":null
            .+                   | ''
            """)
    void aDamagedManifestIsRefused(String pattern, String replacement) throws IOException {
        edit(folder.resolve("study.json"), pattern, replacement);
        resume().assertFailedWith("study.json is damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "curve":\\[          | "curve":[null,
            "points":\\[\\[      | "points":[[1,
            "fronts":.*          | "fronts":[]}
            .+                   | null
            """)
    void aDamagedRunIsMadeAgain(String pattern, String replacement) throws IOException {
        edit(firstRun(), pattern, replacement);
        Run run = resume();
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.err()).contains("is damaged", "2 of 3 runs", "[3/3");
    }

    private Run resume() {
        return Run.tandem(
                "study",
                "many-objectives",
                SAMPLE.resolve("three.txt"),
                "--time",
                "200ms",
                "--seeds",
                1,
                "--out",
                folder);
    }

    private Path firstRun() {
        return Disk.list(folder.resolve("runs")).stream()
                .filter(file -> new String(Disk.read(file), StandardCharsets.UTF_8).contains("\"three\""))
                .findFirst()
                .orElseThrow();
    }

    private static String edit(Path file, String pattern, String replacement) throws IOException {
        String edited = Files.readString(file).replaceFirst(pattern, replacement);
        Files.writeString(file, edited);
        return edited;
    }
}
