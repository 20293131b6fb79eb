package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SolveCommandTest {
    private static final String TWO_REQUESTS = """
            2 10 1
            0 0 0 0 0 100 0 0 0
            1 3 4 5 0 50 0 0 2
            2 6 8 -5 0 50 0 1 0
            3 0 5 %d 0 50 0 0 4
            4 0 9 -%<d 0 50 0 3 0
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plan.sol", "plan.json"})
    void writesAPlanThatCheckAccepts(String name) {
        Path instance = folder.resolve("made.txt");
        assertThat(Run.tandem("generate", "--requests", 20, "--seed", 4, "--out", instance)
                        .code())
                .isZero();
        Run solve = Run.tandem("solve", instance, "--time", "500ms", "--threads", 1, "--out", folder.resolve(name));
        assertThat(solve.code()).isZero();
        assertThat(solve.err()).containsPattern("\\d\\.\\d s  \\d+ vehicles, distance \\d+");
        assertThat(Run.tandem("check", instance, folder.resolve(name)))
                .isEqualTo(new Run(0, "valid: " + solve.summary(), ""));
    }

    @Test
    void plansTheRestWhenARequestCannotBeServed() throws IOException {
        Path plan = folder.resolve("plan.sol");
        Run run = Run.tandem(
                "solve",
                Files.writeString(folder.resolve("heavy.txt"), TWO_REQUESTS.formatted(11)),
                "--time",
                0,
                "--out",
                plan);
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out())
                .contains("1 vehicle, distance 20.00, 1 unserved", "request (3 to 4) can never be served", "capacity");
        assertThat(plan).content().contains("Route 1 : 1 2");
    }

    @Test
    void theSummarySaysWhatWasServedAndWritten() {
        Path plan = folder.resolve("plan.json");
        Run run = Run.tandem("solve", Run.ROOT.resolve("data/dispatch.json"), "--out", plan);

        assertThat(run.out())
                .containsPattern("Served: +(\\d+) of \\1 requests\\RDistance: [\\d.]+ km\\RTime: .* min.* driving")
                .containsPattern("Took: +[\\d.]+ s")
                .contains("the plan to " + plan);
        assertThat(plan)
                .content()
                .containsPattern("\"computing_times\": \\{\\s+\"loading\": \\d+,\\s+\"solving\": \\d+");
    }

    /** Each would run for a day if it did not stop by itself. */
    @Test
    void stopsWhenItHasConvergedOrNoLongerImproves() throws IOException {
        Path file = Files.writeString(folder.resolve("one.json"), """
                {"vehicles": [{"id": 1, "start": [0, 0]}], "jobs": [{"id": 1, "location": [0, 1]}], "options": {"l": 86400}}
                """);

        assertThat(Run.tandem("solve", file).code()).isZero();
        assertThat(Run.tandem("solve", Run.SAMPLE, "--time", "24h", "--unimproved", "100ms")
                        .code())
                .isZero();
        assertThat(Run.tandem("solve", file, "--time", "1500ms").out())
                .doesNotContainPattern("Took: +(0\\.|1\\.[0-3])");
    }

    @Test
    void refusesBadInputBeforeSolving() throws IOException {
        Path truncated = Files.writeString(
                folder.resolve("cut.txt"), TWO_REQUESTS.formatted(5).substring(0, 58));
        Run.tandem("solve", truncated).assertRefused("cut.txt", "line 4");
        Run.tandem("solve", folder.resolve("missing.txt")).assertRefused("missing.txt");
        Run.tandem("solve", Run.SAMPLE, "--out", folder.resolve("nowhere/plan.sol"))
                .assertRefused("nowhere");
        Run.tandem("solve", Run.SAMPLE, "--time", "soon").assertRefused("--time", "soon", "10s");
        Run.tandem("solve", Run.SAMPLE, "--threads", 0).assertRefused("threads (0)");
        Run.tandem("solve", Run.SAMPLE, "--tiem", "1s").assertRefused("--tiem", "--time");
        Run.tandem("solve", Run.SAMPLE, "--config", folder.resolve("none.xml")).assertRefused("none.xml");
        Run.tandem(
                        "solve",
                        Run.SAMPLE,
                        "--config",
                        Files.writeString(
                                folder.resolve("bad.xml"),
                                "<solver xmlns='https://timefold.ai/xsd/solver'><nonsense/></solver>"))
                .assertRefused("bad.xml", "nonsense");
        Run.tandem("solve", Run.SAMPLE, "--seed", "x").assertRefused("'x' is not a whole number");
        Run.tandem("solv").assertRefused("tandem solve?");
        Run.tandem().assertRefused("--help");
    }

    @Test
    void refusesWhatWouldHaveNoEffect() {
        Run.tandem("solve", Run.SAMPLE, "--speed", 50).assertRefused("--speed applies only");
        Run.tandem("solve", Run.SAMPLE, "--front-size", 5).assertRefused("--front-size needs");
        Run.tandem("generate", "--out", folder.resolve("day.json")).assertRefused("--kind electric");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "generate", "operators", "benchmark", "study", "island", "serve"})
    void everyFlagIsInTheManual(String command) {
        assertThat(Run.tandem("--help").out()).contains("  " + command + " ");
        Run help = Run.tandem(command, "--help");
        assertThat(help.out()).startsWith("Usage: tandem " + command);
        assertThat(Run.ROOT.resolve("docs/command-line.md"))
                .content()
                .contains(Pattern.compile("--[a-z-]+")
                        .matcher(help.out())
                        .results()
                        .map(flag -> "`" + flag.group() + "`")
                        .toList());
    }

    @Test
    void aConfigurationWithAStepLimitReproducesItsPlan() throws IOException {
        Path config = Files.writeString(folder.resolve("solver.xml"), """
                <solver xmlns="https://timefold.ai/xsd/solver">
                  <localSearch>
                    <termination><stepCountLimit>3</stepCountLimit></termination>
                    <moveIteratorFactory>
                      <moveIteratorFactoryClass>io.github.tandemsolver.phase.api.EvolutionMoves</moveIteratorFactoryClass>
                    </moveIteratorFactory>
                    <acceptor><acceptorType>HILL_CLIMBING</acceptorType></acceptor>
                    <forager><acceptedCountLimit>1</acceptedCountLimit></forager>
                  </localSearch>
                </solver>
                """);
        Function<Integer, String> solve =
                seed -> Run.tandem("solve", Run.ROOT.resolve("data/pairs-200.txt"), "--config", config, "--seed", seed)
                        .summary();
        assertThat(solve.apply(1))
                .contains("vehicles")
                .isEqualTo(solve.apply(1))
                .isNotEqualTo(solve.apply(2));
    }

    @Test
    void anInterruptedProcessWritesItsBestPlan() throws Exception {
        Path plan = folder.resolve("plan.sol");
        Process process =
                Run.process("solve", Run.SAMPLE, "--time", "1h", "--out", plan).start();
        try {
            assertThat(process.errorReader().readLine()).contains("vehicles");
            // Unlike Process.destroy(), this leaves the pipes open.
            process.toHandle().destroy();
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Run.tandem("check", Run.SAMPLE, plan).code()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"pairs-25.txt,default", "pairs-25.txt,nsga2", "electric/n10.json,hybrid-sgxx"})
    void aGenerationLimitEndsTheSolveAndASeedRepeatsIt(String file, String algorithm) {
        Object[] command = {
            "solve", Run.ROOT.resolve("data/" + file), "--algorithm", algorithm, "--generation-limit", 2, "--threads", 1
        };
        Run run = Run.tandem(command);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(Run.tandem(command).summary()).isEqualTo(run.summary());
    }
}
