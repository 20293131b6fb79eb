package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.chained.api.RoutePlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFlagTest {
    private static final String LIST_MOVES = """
            <solver><localSearch><moveIteratorFactory>
              <moveIteratorFactoryClass>io.github.tandemsolver.list.api.ListPairMoves</moveIteratorFactoryClass>
            </moveIteratorFactory><termination><moveCountLimit>3000</moveCountLimit></termination></localSearch></solver>""";

    @TempDir
    Path folder;

    @Test
    void bothModelsRateTheListModelsPlanAlike() {
        Path plan = folder.resolve("plan.sol");
        Run solve = Run.tandem("solve", Run.SAMPLE, "--model", "List", "--time", "500ms", "--out", plan);
        assertThat(solve.code()).as(solve.err()).isZero();
        for (String model : List.of("chained", "list")) {
            assertThat(Run.tandem("check", Run.SAMPLE, plan, "--model", model).out())
                    .isEqualTo("valid: " + solve.summary());
        }
    }

    @Test
    void aConfigurationIsCompletedWithTheModelThatItOrTheFlagNames() throws IOException {
        assertThat(solveWith(LIST_MOVES).out()).contains("vehicles, distance");
        // Timefold refuses these moves on the chained model.
        String listOnly = """
                <solver><customPhase>
                  <customPhaseCommandClass>io.github.tandemsolver.phase.api.ConstructionCommand</customPhaseCommandClass>
                </customPhase><localSearch>
                  <listChangeMoveSelector/><termination><moveCountLimit>50</moveCountLimit></termination>
                </localSearch></solver>""";
        assertThat(solveWith(listOnly, "--model", "list").code()).isZero();
        assertThat(solveWith(listOnly).code()).isEqualTo(ExitCode.BAD_INPUT);
    }

    @Test
    void aModelThatDoesNotFitIsRefused() throws IOException {
        assertRefused(solveWith(LIST_MOVES, "--model", "chained"), "another model than --model (chained)");
        assertRefused(
                solveWith(LIST_MOVES.replace(
                        "<solver>", "<solver><solutionClass>" + RoutePlan.class.getName() + "</solutionClass>")),
                "classes of both models");
        assertRefused(
                solveWith("<solver><solutionClass>java.lang.String</solutionClass></solver>"),
                "solutionClass (java.lang.String)");
        assertRefused(Run.tandem("solve", Run.SAMPLE, "--model", "tree"), "'tree'");
    }

    private Run solveWith(String configuration, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("solver.xml"), configuration);
        return Run.tandem(Stream.concat(Stream.of("solve", Run.SAMPLE, "--config", file), Stream.of(flags))
                .toArray());
    }

    private static void assertRefused(Run run, String reason) {
        assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(reason, "Maybe");
    }
}
