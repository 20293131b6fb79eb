package io.github.tandemsolver.quarkus.deployment.internal;

import static io.github.tandemsolver.quarkus.deployment.internal.Samples.movesOf;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.phase.api.RoutingSolution;
import io.github.tandemsolver.quarkus.internal.PhaseRecipe;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jboss.jandex.Index;
import org.junit.jupiter.api.Test;

class PhaseOrderTest {
    private static final Duration TEN = Duration.ofSeconds(10);

    @Test
    void withoutPhasesALimitIsSharedAsInTheDefaultSolver() throws IOException {
        assertThat(phases(ChainedModel.domainConfig(), TEN, null))
                .containsExactly(
                        "construction",
                        "EvolutionMoves{timeHint=PT9.6S} for 9600",
                        "PairMoves for 400",
                        "EvolutionMoves{}");
    }

    @Test
    void aPropertyGoesBeforeTheLimitOfTheXml() throws IOException {
        SolverConfig solver = ChainedModel.domainConfig().withTerminationSpentLimit(Duration.ofSeconds(100));
        assertThat(phases(solver, null, null)).contains("EvolutionMoves{timeHint=PT1M39S} for 99000");
        assertThat(phases(solver, TEN, null)).contains("EvolutionMoves{timeHint=PT9.6S} for 9600");
    }

    @Test
    void evolutionIsLastWithoutALimitOrWithAFront() throws IOException {
        assertThat(phases(ChainedModel.domainConfig(), null, TEN)).containsExactly("construction", "EvolutionMoves{}");
        assertThat(phases(ChainedModel.domainConfig(), TEN, null, "objectives=default"))
                .containsExactly("construction", "EvolutionMoves{objectives=default, timeHint=PT9.6S}");
    }

    @Test
    void theAppsLocalSearchGetsItsTurnUnderEveryLimit() throws IOException {
        SolverConfig solver = ChainedModel.domainConfig()
                .withPhases(new ConstructionHeuristicPhaseConfig(), ChainedModel.localSearchPhase());
        assertThat(phases(solver, TEN, null))
                .containsExactly("heuristic", "EvolutionMoves{timeHint=PT8S} for 8000", "PairMoves");
        assertThat(phases(solver, null, Duration.ofSeconds(4)))
                .containsExactly("heuristic", "EvolutionMoves{} unimproved 2000", "PairMoves");
        assertThat(phases(solver, null, null))
                .containsExactly("heuristic", "EvolutionMoves{} unimproved 5000", "PairMoves");
    }

    @Test
    void anOwnModelStartsWithTheHeuristicAndCanLeaveItsTimeToLocalSearch() throws IOException {
        SolverConfig solver =
                new SolverConfig().withSolutionClass(RoutingSolution.class).withEntityClasses(String.class);
        assertThat(phases(solver, TEN, null))
                .containsExactly(
                        "heuristic",
                        "construction",
                        "EvolutionMoves{timeHint=PT9.6S, yields=true} for 9600",
                        "Timefold's moves unimproved 5000",
                        "EvolutionMoves{}");
        assertThat(phases(solver, null, TEN))
                .containsExactly(
                        "heuristic",
                        "construction",
                        "EvolutionMoves{yields=true}",
                        "Timefold's moves unimproved 5000",
                        "EvolutionMoves{}");
    }

    @Test
    void aSolverWithATandemPhaseStaysAsItIs() throws IOException {
        assertThat(recipe(ChainedModel.domainConfig()
                        .withPhases(Evolution.defaults().streamingPhase())))
                .isEmpty();
        assertThat(recipe(ChainedModel.domainConfig()
                        .withPhases(Evolution.defaults().commandPhase(TEN, 0))))
                .isEmpty();
    }

    private static Optional<PhaseRecipe> recipe(SolverConfig solver, String... settings) throws IOException {
        return new SolverWiring(new Choices(Properties.of(settings), "default"), solver, Index.of(String.class))
                .recipe(false);
    }

    private static List<String> phases(SolverConfig solver, Duration spent, Duration unimproved, String... settings)
            throws IOException {
        return recipe(solver, settings).orElseThrow().phases(spent, unimproved).stream()
                .map(PhaseOrderTest::describe)
                .toList();
    }

    private static String describe(PhaseConfig<?> phase) {
        if (!(phase instanceof LocalSearchPhaseConfig)) {
            return phase instanceof CustomPhaseConfig ? "construction" : "heuristic";
        }
        TerminationConfig end =
                Optional.ofNullable(phase.getTerminationConfig()).orElseGet(TerminationConfig::new);
        end = end.getTerminationConfigList() == null
                ? end
                : end.getTerminationConfigList().get(0);
        return (movesOf(phase) == null
                        ? "Timefold's moves"
                        : movesOf(phase).getMoveIteratorFactoryClass().getSimpleName()
                                + labelled("", movesOf(phase).getMoveIteratorFactoryCustomProperties()))
                + labelled(" for ", end.calculateTimeMillisSpentLimit())
                + labelled(" unimproved ", end.calculateUnimprovedTimeMillisSpentLimit());
    }

    private static String labelled(String label, Object value) {
        return value == null ? "" : label + value;
    }
}
