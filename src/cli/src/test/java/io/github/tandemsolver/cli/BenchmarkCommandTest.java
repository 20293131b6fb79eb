package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import io.github.tandemsolver.benchmark.internal.Disk;
import io.github.tandemsolver.electric.api.ElectricConstructionCommand;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BenchmarkCommandTest {
    private static final Path CONFIGS = Run.ROOT.resolve("benchmark-configs");
    private static final Path LOCAL_SEARCH = CONFIGS.resolve("local-search.xml");

    @TempDir
    Path folder;

    static List<Path> configs() {
        return Disk.list(CONFIGS).stream()
                .filter(config -> !config.endsWith("electric.xml"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("configs")
    void everyConfigurationRuns(Path config) throws IOException {
        Run run = Run.tandem("benchmark", config, Run.SAMPLE, "--time", "300ms", "--jobs", 2, "--out", folder);
        assertThat(run.code()).as(run.err()).isZero();

        Path report = Disk.list(folder).get(0);
        assertThat(run.out()).contains(report.resolve("index.html").toString());
        List<String> solvers =
                PlannerBenchmarkConfig.createFromXmlFile(config.toFile()).getSolverBenchmarkConfigList().stream()
                        .map(SolverBenchmarkConfig::getName)
                        .toList();
        assertThat(run.err()).contains("[%d/%d, 0:00 left]".formatted(solvers.size(), solvers.size()));
        for (String solver : solvers) {
            Path results = report.resolve("pairs-25").resolve(solver).resolve("sub0");
            Plan plan = PlanFiles.read(Instance.read(Run.SAMPLE), results.resolve("pairs-25.sol"));
            assertThat(run.out())
                    .containsPattern(
                            "pairs-25 +" + solver + " +yes +0 +" + plan.routes().size() + " .*best run");
            assertThat(Files.readAllLines(results.resolve("BEST_SCORE.csv"))).hasSizeGreaterThan(1);
        }
    }

    @Test
    void aFolderStandsForItsInstancesAndMarkupStaysOutOfTheReport() throws IOException {
        Path instances = Files.createDirectory(folder.resolve("in"));
        Files.copy(Run.SAMPLE, instances.resolve("<b>x.txt"));
        Files.writeString(instances.resolve("notes.txt"), "Nothing to route.");
        Path config = Files.writeString(folder.resolve("own.xml"), """
                <plannerBenchmark><solverBenchmark><subSingleCount>2</subSingleCount><solver>
                  <solutionClass>io.github.tandemsolver.list.api.ListRoutePlan</solutionClass>
                  <customPhase>
                    <customPhaseCommandClass>io.github.tandemsolver.phase.api.EvolutionCommand</customPhaseCommandClass>
                  </customPhase>
                </solver></solverBenchmark></plannerBenchmark>
                """);
        Run run = Run.tandem("benchmark", config, instances, "--time", "100ms", "--out", folder.resolve("out"));

        assertThat(run.err()).contains("Skipped", "notes.txt", "[2/2");
        assertThat(run.out()).contains("<b>x");
        assertThat(Files.readString(Disk.list(folder.resolve("out")).get(0).resolve("index.html")))
                .contains("_b_x")
                .doesNotContain("<b>x");
    }

    @Test
    void badInputIsRefusedBeforeAnyRun() throws IOException {
        Path out = folder.resolve("out");
        String good = Files.readString(LOCAL_SEARCH);
        Map<String, String> faults = Map.of(
                good.substring(0, 500),
                "cannot be used",
                good.replace("entityTabuSize", "entityTabooSize"),
                "entityTabooSize",
                good.replaceFirst(" xmlns=\".*\"", "").replace("api.ChainedConstraints", "api.Chained"),
                "The class (io.github.tandemsolver.chained.api.Chained)",
                good.replace("name=\"timeHint\" value=\"PT10S\"", "name=\"algorithm\" value=\"nsga9\""),
                "nsga9",
                good.replace("<name>hybrid", "<name>evolution"),
                "more than 1",
                good.replace("BenchmarkCount>1<", "BenchmarkCount>two<"),
                "(two)",
                "<plannerBenchmark/>",
                "no <solverBenchmark>");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            Path config = Files.writeString(folder.resolve("bad.xml"), fault.getKey());
            Run.tandem("benchmark", config, Run.SAMPLE, "--out", out).assertFailedWith("bad.xml", fault.getValue());
        }
        Run.tandem("benchmark", folder.resolve("none.xml"), Run.SAMPLE).assertFailedWith("none.xml", "no such file");
        Run.tandem("benchmark", LOCAL_SEARCH, Run.SAMPLE, "none.txt", "--out", out)
                .assertFailedWith("none.txt");
        Run.tandem("benchmark", LOCAL_SEARCH, Run.SAMPLE, "--out", folder.resolve("bad.xml/out"))
                .assertFailedWith("cannot be written");
        Run.tandem("benchmark", LOCAL_SEARCH, Run.SAMPLE, "--jobs", 0).assertFailedWith("--jobs (0)");
        assertThat(out).isEmptyDirectory();
    }

    @Test
    void aSolverThatFailsOnlyWhenItRunsIsExplained() throws IOException {
        Path config = Files.writeString(
                folder.resolve("own.xml"),
                "<plannerBenchmark><solverBenchmark>" + SolverFileTest.customPhase(ElectricConstructionCommand.class)
                        + "</solverBenchmark></plannerBenchmark>");
        Run.tandem("benchmark", config, Run.SAMPLE, "--time", "1s", "--out", folder.resolve("out"))
                .assertFailedWith("own.xml", "cannot be used");
    }

    @Test
    void solvingLoadsNothingOfBenchmarks() throws Exception {
        ProcessBuilder solve =
                Run.process("solve", Run.SAMPLE, "--time", "100ms").redirectErrorStream(true);
        solve.environment().put("JDK_JAVA_OPTIONS", "-verbose:class");
        String loaded = new String(solve.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(loaded.lines().filter(line -> line.contains("cli.SolveCommand")))
                .isNotEmpty();
        assertThat(loaded.lines())
                .noneMatch(line -> Stream.of(
                                "solver.benchmark.",
                                "commons.csv.",
                                "commons.statistics.",
                                "jackson.databind.",
                                " freemarker.")
                        .anyMatch(line::contains));
    }
}
