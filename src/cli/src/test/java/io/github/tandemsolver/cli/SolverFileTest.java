package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import io.github.tandemsolver.electric.api.ElectricConstructionCommand;
import io.github.tandemsolver.phase.api.ConstructionCommand;
import io.github.tandemsolver.phase.api.EvolutionCommand;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solves with {@code --config}. */
@Timeout(120)
class SolverFileTest {
    @TempDir
    Path folder;

    static String customPhase(Class<?> command) {
        return "<solver><customPhase><customPhaseCommandClass>" + command.getName()
                + "</customPhaseCommandClass></customPhase></solver>";
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkChangesNothing(String encoding) throws IOException {
        String xml = customPhase(ConstructionCommand.class);
        Path marked = Files.writeString(folder.resolve("marked.xml"), "\uFEFF" + xml, Charset.forName(encoding));
        assertThat(planWith(marked)).contains("vehicles").isEqualTo(planWith(saved(xml)));
    }

    private static String planWith(Path config) {
        return Run.tandem("solve", Run.SAMPLE, "--config", config).out().replaceFirst("Took:.*", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <termination><spentLimt>PT1S</spentLimt></termination> | spentLimt
            <spentLimit>PT1S</spentLimit>                          | spentLimit
            <termination><spentLimit>1s</spentLimit></termination> | Duration
            <entityClass>no.Such</entityClass>                     | The class (no.Such) is not
            <termination></solver>                                 | termination
            """)
    void nothingIsPassedOverInSilence(String content, String phrase) throws IOException {
        Run.tandem("solve", Run.SAMPLE, "--config", saved("<solver>\n" + content + "\n</solver>"))
                .assertRefused("solver.xml", "Line 2: ", phrase);
    }

    @Test
    void timefoldsRuinAndRecreateFailsWithoutAStackTrace() throws IOException {
        String solver = "<solver><customPhase><customPhaseCommandClass>" + ConstructionCommand.class.getName()
                + "</customPhaseCommandClass></customPhase><localSearch>%s</localSearch></solver>";
        String onChains = """
                <unionMoveSelector>
                  <ruinRecreateMoveSelector/>
                  <moveIteratorFactory>
                    <moveIteratorFactoryClass>io.github.tandemsolver.chained.api.PairMoves</moveIteratorFactoryClass>
                  </moveIteratorFactory>
                </unionMoveSelector>""";

        Run.tandem("solve", Run.SAMPLE, "--config", saved(solver.formatted(onChains)))
                .assertFailedWith("solver.xml", "remove Timefold's ruinRecreateMoveSelector");
        Run.tandem(
                        "solve",
                        Run.SAMPLE,
                        "--model",
                        "list",
                        "--config",
                        saved(solver.formatted("<listRuinRecreateMoveSelector/>")))
                .assertFailedWith("solver.xml", "cannot be used", "NoSuchElementException");
    }

    @Test
    void whatDoesNotFitIsRefused() throws IOException {
        Run.tandem("solve", Run.SAMPLE, "--config", Run.ROOT.resolve("benchmark-configs/papers.xml"))
                .assertRefused("(plannerBenchmark) must be solver");
        Run.tandem("solve", Run.SAMPLE, "--config", saved(customPhase(ElectricConstructionCommand.class)))
                .assertRefused("solver.xml", "cannot be used");
        Run.tandem("solve", Run.SAMPLE, "--config", saved(customPhase(ConstructionCommand.class)), "--algorithm", "gga")
                .assertRefused("on which --algorithm can have no effect");
    }

    @Test
    void threadsBesidePhasesDrawAWarning() throws IOException {
        Run run = Run.tandem(
                "solve", Run.SAMPLE, "--config", saved(customPhase(ConstructionCommand.class)), "--threads", 1);
        assertThat(run.code()).isZero();
        assertThat(run.err()).contains("on which --threads can have no effect");
    }

    @ParameterizedTest
    @ValueSource(strings = {"data/pairs-25.txt", "data/electric-25.json"})
    void aLimitThatPassesDuringTheSetUpStillGivesAPlan(String instance) throws IOException {
        Path config = saved("<solver><termination><spentLimit>PT0S</spentLimit></termination></solver>");
        Run run = Run.tandem("solve", Run.ROOT.resolve(instance), "--config", config);
        assertThat(run.out()).containsPattern("[1-9]\\d* vehicles");
    }

    @Test
    void theTimeEndsACustomPhase() throws IOException {
        Run run = Run.tandem("solve", Run.SAMPLE, "--config", saved(customPhase(EvolutionCommand.class)), "--time", 0);
        assertThat(run.out()).as(run.err()).contains("vehicles");
    }

    @Test
    void anInterruptionBeforeTheFirstPlanKeepsTheOldOne() throws Exception {
        Path plan = Files.writeString(folder.resolve("plan.sol"), "old");
        Process process = Run.process(
                        "solve", Run.SAMPLE, "--config", saved(customPhase(Idle.class)), "--time", "1h", "--out", plan)
                .start();
        try {
            assertThat(process.inputReader().readLine()).isEqualTo("idle");
            process.toHandle().destroy();
            assertThat(process.waitFor()).isEqualTo(130);
            assertThat(process.errorReader().readLine()).contains("nothing is written");
        } finally {
            process.destroyForcibly();
        }
        assertThat(plan).hasContent("old");
    }

    @Test
    void anErrorOfTheJvmIsNoViolation() throws IOException {
        Run run = Run.tandem("solve", Run.SAMPLE, "--config", saved(customPhase(Unlinked.class)));
        assertThat(run.code()).isEqualTo(70);
        assertThat(run.err()).contains("NoClassDefFoundError");
    }

    private Path saved(String xml) throws IOException {
        return Files.writeString(folder.resolve("solver.xml"), xml);
    }

    public static final class Idle implements PhaseCommand<Object> {
        @Override
        public void changeWorkingSolution(ScoreDirector<Object> scoreDirector, BooleanSupplier isPhaseTerminated) {
            System.out.println("idle");
            while (!isPhaseTerminated.getAsBoolean()) {
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    public static final class Unlinked implements PhaseCommand<Object> {
        @Override
        public void changeWorkingSolution(ScoreDirector<Object> scoreDirector, BooleanSupplier isPhaseTerminated) {
            throw new NoClassDefFoundError("Missing");
        }
    }
}
