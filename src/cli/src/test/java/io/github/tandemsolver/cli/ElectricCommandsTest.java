package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.benchmark.api.ElectricSolutionFileIO;
import io.github.tandemsolver.benchmark.internal.Disk;
import io.github.tandemsolver.benchmark.internal.InstanceFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ElectricCommandsTest {
    static final Path SAMPLE = Run.ROOT.resolve("data/electric-25.json");

    @TempDir
    Path folder;

    @Test
    void aGeneratedRowIsSolvedCheckedAndShown() throws IOException {
        Path instance = folder.resolve("day.csv");
        Path plan = folder.resolve("plan.json");
        Path page = folder.resolve("plan.html");
        assertThat(Run.tandem("generate", "--kind", "electric", "--requests", 10, "--out", instance)
                        .code())
                .isZero();
        Run solve = Run.tandem("solve", instance, "--time", 0, "--threads", 2, "--out", plan, "--report", page);

        assertThat(solve.code()).as(solve.err()).isZero();
        assertThat(solve.out())
                .containsPattern(
                        "^\\d vehicles?, \\d+ tours, \\d+ transfers?, distance [\\d.]+\\RServed:   10 of 10 requests");
        assertThat(solve.err()).contains(" s  ");
        assertThat(Run.tandem("check", instance, plan).out()).isEqualTo("valid: " + solve.summary());
        assertThat(page).content().contains("tandem-electric-plan");

        Files.writeString(plan, Files.readString(plan).replaceAll("\"(start|vehicle)\" : [\\d.]+", "\"$1\" : 1"));
        Run check = Run.tandem("check", instance, plan);
        assertThat(check.code()).isOne();
        assertThat(check.out()).contains("invalid: The tour of vehicle 1 at 1 leaves before the vehicle is back");
    }

    @Test
    void theManualsInstanceNeedsItsTransfer() throws IOException {
        String manual = Files.readString(Run.ROOT.resolve("docs/electric.md"));
        Path instance =
                Files.writeString(folder.resolve("day.json"), manual.split("```(json)?\n(?=\\{)|(?<=}\n)```", -1)[1]);
        Path plan = folder.resolve("plan.json");

        assertThat(Run.tandem("solve", instance, "--time", 0, "--out", plan).out())
                .contains("2 tours, 1 transfer, distance 480.00");
        assertThat(Run.tandem("check", instance, plan, "--no-transfers").out()).contains("transfers are forbidden");
        Run without = Run.tandem("solve", instance, "--time", 0, "--no-transfers");
        assertThat(without.code()).isEqualTo(3);
        assertThat(without.out()).contains("The request (far) can never be served", "beyond the range");
    }

    @Test
    void aSeedAndAStepLimitReproduceThePapersAlgorithm() throws IOException {
        Path config = Files.writeString(
                folder.resolve("solver.xml"),
                "<solver><termination><stepCountLimit>2</stepCountLimit></termination></solver>");
        Supplier<Run> solve = () -> Run.tandem(
                "solve",
                SAMPLE,
                "--config",
                config,
                "--algorithm",
                "hybrid-sgxx",
                "--population-size",
                4,
                "--seed",
                3,
                "--threads",
                1);
        assertThat(solve.get().summary())
                .contains("vehicle 1 at ")
                .isEqualTo(solve.get().summary());
        assertThat(Run.tandem("operators").out()).contains("  hybrid-sgxx ");
    }

    @Test
    void whatDoesNotApplyIsRefused() throws IOException {
        Run.tandem("solve", SAMPLE, "--front", folder.resolve("front.json")).assertRefused("--front does not apply");
        Run.tandem("solve", SAMPLE, "--model", "chained").assertRefused("--model does not apply");
        Run.tandem("solve", SAMPLE, "--algorithm", "nsga2").assertRefused("nsga2", "hybrid-sgxx");
        Run.tandem("solve", SAMPLE, "--out", folder.resolve("plan.sol")).assertRefused("must end in .json");
        Run.tandem("solve", SAMPLE, "--out", SAMPLE).assertRefused("would replace the instance");
        Run.tandem("solve", Run.SAMPLE, "--no-transfers").assertRefused("only to electric");
        Run.tandem("check", SAMPLE, SAMPLE).assertRefused("this is not the plan");
        Run.tandem("generate", "--deadlines", "--out", folder.resolve("x.txt")).assertRefused("--kind electric");
        Path config = Files.writeString(folder.resolve("solver.xml"), """
                <solver><customPhase>
                  <customPhaseCommandClass>io.github.tandemsolver.phase.api.ConstructionCommand</customPhaseCommandClass>
                </customPhase></solver>
                """);
        Run.tandem("solve", SAMPLE, "--config", config).assertRefused("solver.xml", "cannot be used");
    }

    @Test
    void theBenchmarkFindsItsInstancesAmongOthers() {
        Path data = Run.ROOT.resolve("data");
        Run run = Run.tandem(
                "benchmark",
                Run.ROOT.resolve("benchmark-configs/electric.xml"),
                data,
                "--time",
                "200ms",
                "--jobs",
                2,
                "--out",
                folder);

        assertThat(run.err()).contains("2 runs on electric-25,").doesNotContain("Skipped");
        assertThat(run.out()).containsPattern("electric-25 +default +yes").containsPattern("hybrid-sgxx +yes");
        Path plan = Disk.list(folder).get(0).resolve("electric-25/default/sub0/electric-25.json");
        assertThat(Run.tandem("check", SAMPLE, plan).out()).startsWith("valid: ");

        StringWriter warnings = new StringWriter();
        assertThat(InstanceFile.readAll(List.of(data), new PrintWriter(warnings, true)))
                .extracting(file -> file.subject().name())
                .contains("dispatch")
                .doesNotContain("electric-25");
        assertThat(warnings.toString()).doesNotContain("electric");

        ElectricSolutionFileIO files = new ElectricSolutionFileIO();
        files.write(files.read(SAMPLE.toFile()), folder.resolve("empty.json").toFile());
        assertThat(Run.tandem("check", SAMPLE, folder.resolve("empty.json")).out())
                .contains("25 unserved");
    }
}
