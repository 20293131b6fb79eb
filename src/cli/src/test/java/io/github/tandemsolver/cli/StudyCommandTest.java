package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.benchmark.internal.Disk;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
    @TempDir
    Path folder;

    private Path out;

    @BeforeEach
    void nameTheFolder() {
        out = folder.resolve("out");
    }

    @ParameterizedTest
    @CsvSource({"crossovers,8", "nsga2,1", "intra-route,16", "inter-route-ablation,7", "many-objectives,3", "grouping,3"
    })
    void everyStudyRuns(String name, int variants) throws IOException {
        Run run = Run.tandem("study", name, Run.SAMPLE, "--time", "100ms", "--seeds", 1, "--out", out);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(rows()).hasSize(variants).allSatisfy(row -> {
            assertThat(row.toMap()).containsEntry("feasible", "true").containsEntry("reference", "best run");
            assertThat(run.out()).contains(row.get("variant"));
        });
        assertThat(rows())
                .anyMatch(row -> row.get("unserved").equals("0") && Double.parseDouble(row.get("hypervolume")) > 0);
        assertThat(out.resolve("index.html")).content().contains("<title>Study: " + name);
    }

    @Test
    void runsThatCountGenerationsAreRecordedAndRepeatable() throws IOException {
        Object[] command = {"study", "many-objectives", Run.SAMPLE, "--generation-limit", 3, "--seeds", 1, "--out", out
        };
        assertThat(Run.tandem(command).code()).isZero();
        List<String> first = rows().stream()
                .map(row -> row.get("distance") + row.get("hypervolume"))
                .toList();
        assertThat(rows())
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.toMap())
                        .containsEntry("generations", "3")
                        .containsEntry("limit_ms", ""));

        for (Path run : stored().keySet()) {
            Files.delete(run);
        }
        assertThat(Run.tandem(command).err()).contains("0 of 3 runs");
        assertThat(rows().stream().map(row -> row.get("distance") + row.get("hypervolume")))
                .isEqualTo(first);
        Run.tandem("study", "many-objectives", Run.SAMPLE, "--protocol", "paper", "--out", out)
                .assertFailedWith("other limits (3 generations) than these (1000 generations, as in the paper)");
    }

    @Test
    void aPapersProtocolPrintsItsFiguresBesideOurs() throws IOException {
        Run run = Run.tandem(
                "study",
                "electric",
                Run.ROOT.resolve("data/electric/n10.json"),
                "--protocol",
                "paper",
                "--seeds",
                2,
                "--out",
                out);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out())
                .containsPattern("n10 +hybrid-sgxx +100 +100 +0 +0 +37.5 +[1-9]\\d\\.\\d")
                .contains("25 in the paper, and at least 2 here");
        assertThat(rows()).hasSize(2).allMatch(row -> row.get("generations").equals("250"));
    }

    @Test
    void aKilledStudyGoesOnWithoutRepeatingARun() throws Exception {
        Object[] command = {"study", "grouping", Run.SAMPLE, "--time", "150ms", "--seeds", 4, "--jobs", 1, "--out", out
        };
        Process process = Run.process(command).redirectErrorStream(true).start();
        try {
            assertThat(process.inputReader(StandardCharsets.UTF_8).lines().anyMatch(line -> line.startsWith("[4/12")))
                    .isTrue();
            Run.tandem(command).assertFailedWith("Another study is running");
        } finally {
            process.destroyForcibly().waitFor();
        }
        Map<Path, String> before = stored();
        assertThat(before).hasSizeBetween(4, 11);
        // What a kill in the middle of writing leaves, and what a power cut may.
        Path unfinished = before.keySet().iterator().next();
        Files.writeString(
                Path.of(unfinished + ".draft"), before.remove(unfinished).substring(0, 50));
        Files.delete(unfinished);
        Path damaged = before.keySet().iterator().next();
        Files.writeString(damaged, before.remove(damaged).substring(0, 50));

        Run resumed = Run.tandem(command);
        assertThat(resumed.err()).contains(before.size() + " of 12 runs are finished", "damaged");
        assertThat(resumed.err().lines().filter(line -> line.startsWith("["))).hasSize(12 - before.size());
        assertThat(stored()).hasSize(12).containsAllEntriesOf(before);
        assertThat(out.resolve("runs")).isDirectoryNotContaining("glob:**.draft");
        assertThat(rows().stream().map(row -> row.get("variant") + row.get("seed")))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 4)
                        .boxed()
                        .flatMap(seed -> Stream.of("grga" + seed, "gga" + seed, "ckkl" + seed))
                        .toList());
    }

    @Test
    void seedsAndInstancesExtendAStudyButNothingElseJoinsIt() throws IOException {
        Path instance = Files.copy(Run.SAMPLE, folder.resolve("=a.txt"));
        assertThat(grouping(instance, "20ms", 1).err()).contains("0 of 3 runs");
        assertThat(grouping(instance, "20ms", 2).err()).contains("3 of 6 runs");
        assertThat(grouping(Run.ROOT.resolve("data/dispatch.json"), "20ms", 1).err())
                .contains("0 of 3 runs");
        assertThat(rows().stream().map(row -> row.get("instance"))).hasSize(9).containsOnly("'=a", "dispatch");

        Map<Path, String> before = stored();
        grouping(instance, "30ms", 2).assertFailedWith("another --time (20ms, not 30ms)");
        Run.tandem("study", "crossovers", instance, "--time", "20ms", "--out", out)
                .assertFailedWith("another study (grouping)");
        Files.copy(Run.ROOT.resolve("data/pairs-50.txt"), instance, StandardCopyOption.REPLACE_EXISTING);
        grouping(instance, "20ms", 2).assertFailedWith("(=a) had other content");
        assertThat(stored()).isEqualTo(before);
    }

    @Test
    void badInputIsRefusedBeforeAnyRun() throws IOException {
        Run.tandem("study", "crossover", Run.SAMPLE, "--out", out)
                .assertFailedWith("no study (crossover)", "intra-route");
        grouping(folder.resolve("none.txt"), "1s", 1).assertFailedWith("none.txt");
        grouping(folder, "1s", 1).assertFailedWith("holds no instance");
        grouping(Run.SAMPLE, "0s", 1).assertFailedWith("--time (0 ms)");
        grouping(Run.SAMPLE, "1s", 0).assertFailedWith("--seeds (0)");
        Run.tandem("study", "nsga2", Run.SAMPLE, "--protocol", "mine", "--out", out)
                .assertFailedWith("--protocol (mine)");
        Run.tandem("study", "nsga2", Run.SAMPLE, "--protocol", "paper", "--time", "1s", "--out", out)
                .assertFailedWith("limits of its own");
        Run.tandem("study", "nsga2", Run.SAMPLE, "--generation-limit", 0, "--out", out)
                .assertFailedWith("--generation-limit (0)");
        Run.tandem("study", "electric", Run.SAMPLE, "--out", out).assertFailedWith("pairs-25.txt");
        Path namesake = Files.copy(Run.ROOT.resolve("data/pairs-50.txt"), folder.resolve("pairs-25.txt"));
        Run.tandem("study", "grouping", Run.SAMPLE, namesake, "--out", out)
                .assertFailedWith("that of another instance");
        Run.tandem("study", "grouping", Run.SAMPLE, "--out", namesake).assertFailedWith("cannot be written");
        assertThat(out).doesNotExist();

        Path page = Files.writeString(Files.createDirectory(out).resolve("index.html"), "mine");
        grouping(Run.SAMPLE, "1s", 1).assertFailedWith("would replace");
        assertThat(page).hasContent("mine");
    }

    private Run grouping(Path instance, String time, int seeds) {
        return Run.tandem("study", "grouping", instance, "--time", time, "--seeds", seeds, "--out", out);
    }

    private List<CSVRecord> rows() throws IOException {
        String csv = Files.readString(out.resolve("runs.csv"));
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
    }

    private Map<Path, String> stored() throws IOException {
        Map<Path, String> files = new TreeMap<>();
        for (Path file : Disk.list(out.resolve("runs"))) {
            if (file.toString().endsWith(".json")) {
                files.put(file, Files.readString(file));
            }
        }
        return files;
    }
}
