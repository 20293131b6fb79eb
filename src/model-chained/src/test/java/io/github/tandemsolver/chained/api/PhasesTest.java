package io.github.tandemsolver.chained.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import io.github.tandemsolver.phase.api.ConstructionCommand;
import io.github.tandemsolver.phase.api.Evolution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class PhasesTest {
    private static final Plan EMPTY = Plan.empty(RandomProblems.plain(1, 40, 10));

    @ParameterizedTest
    @ValueSource(strings = {"streaming", "command", "local search"})
    void eachPhasePassesFullAssertAndKeepsThePins(String entry) {
        for (int seed = 0; seed < 5; seed++) {
            Problem problem = seed < 2 ? RandomProblems.plain(seed, 8, 3) : RandomProblems.any(seed, 14, 4);
            Plan pins = RandomProblems.pinnedStart(problem, new SplittableRandom(seed));
            SolverConfig config = switch (entry) {
                case "streaming" -> Solving.config(Solving.evolution(4));
                case "command" -> Solving.config(Evolution.defaults().commandPhase(Duration.ofMillis(150), seed));
                default ->
                    Solving.config(
                            Evolution.constructionPhase(),
                            ChainedModel.localSearchPhase()
                                    .withTerminationConfig(new TerminationConfig().withMoveCountLimit(250L)));
            };
            RoutePlan solved = Solving.solve(config.withEnvironmentMode(EnvironmentMode.FULL_ASSERT), pins);
            assertThat(solved.toPlan().routes()).isNotEmpty();
            assertThat(solved.getScore().isFeasible()).isEqualTo(Oracle.isValid(solved.toPlan()));
            for (Route pinned : pins.routes()) {
                assertThat(solved.toPlan().routes())
                        .anyMatch(route -> route.vehicle().equals(pinned.vehicle())
                                && Collections.indexOfSubList(route.stops(), pinned.stops()) == 0);
            }
        }
    }

    @Test
    void localSearchAloneServesEverythingAndNeverSplitsAPair() {
        Solver<RoutePlan> solver = Solving.solver(Solving.config(ChainedModel.localSearchPhase()
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(10_000L))));
        solver.addEventListener(event ->
                assertThat(event.getNewBestSolution().toPlan().violations()).isEmpty());
        assertThat(solver.solve(RoutePlan.of(RandomProblems.plain(2, 10, 3)))
                        .toPlan()
                        .unserved())
                .isEmpty();
    }

    @Test
    void tabuSearchWithPairMovesNeverStandsStill() {
        DefaultSolver<RoutePlan> solver = (DefaultSolver<RoutePlan>) Solving.solver(Solving.config(
                Evolution.constructionPhase(),
                ChainedModel.localSearchPhase()
                        .withLocalSearchType(LocalSearchType.TABU_SEARCH)
                        .withTerminationConfig(Solving.steps(30))));
        List<List<String>> plans = new ArrayList<>();
        solver.addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
            @Override
            public void stepEnded(AbstractStepScope<RoutePlan> step) {
                plans.add(Solving.routesOf(step.getWorkingSolution()));
            }
        });
        solver.solve(RoutePlan.of(RandomProblems.plain(2, 8, 0)));
        assertThat(plans).hasSize(31);
        for (int step = 1; step < plans.size(); step++) {
            assertThat(plans.get(step)).isNotEqualTo(plans.get(step - 1));
        }
    }

    @Test
    void eventsArriveDuringEvolution() {
        List<BendableLongScore> scores = new ArrayList<>();
        Solver<RoutePlan> solver = Solving.solver(Solving.config(Evolution.constructionPhase(), Solving.evolution(30)));
        solver.addEventListener(event -> {
            if (event.getProducerId().phaseIndex().orElse(-1) == 1) {
                scores.add(event.getNewBestSolution().getScore());
            }
        });
        solver.solve(RoutePlan.of(RandomProblems.plain(1, 150, 0)));
        assertThat(scores).hasSizeGreaterThan(2).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void spentAndUnimprovedLimitsEndAnEndlessPhase() {
        for (TerminationConfig termination : List.of(
                new TerminationConfig().withMillisecondsSpentLimit(400L),
                new TerminationConfig().withUnimprovedMillisecondsSpentLimit(200L),
                new TerminationConfig().withUnimprovedStepCountLimit(3))) {
            RoutePlan solved = Solving.solve(
                    Solving.config(Evolution.defaults().streamingPhase().withTerminationConfig(termination)), EMPTY);
            assertThat(solved.toPlan().unserved()).isEmpty();
        }
    }

    @Test
    void theDefaultSolverHasAPlanAndAFrontEvenWithNoTime() {
        for (Evolution evolution :
                List.of(Evolution.defaults(), Evolution.defaults().withObjectives())) {
            RoutePlan solved = Solving.solve(ChainedModel.solverConfig(Duration.ZERO, evolution), EMPTY);
            assertThat(solved.toPlan().unserved()).isEmpty();
            assertThat(solved.paretoFront().members()).isNotEmpty();
        }
    }

    @Test
    void aLimitAddedToTheDefaultSolverEndsItEarly() {
        SolverConfig config = ChainedModel.solverConfig(Duration.ofDays(1));
        config.getTerminationConfig().setUnimprovedSpentLimit(Duration.ofMillis(200));
        assertThat(Solving.solve(config, EMPTY).toPlan().unserved()).isEmpty();
    }

    @Test
    void aBestScoreLimitEndsEvolutionAtThatScore() {
        BendableLongScore reachable =
                Solving.solve(Solving.config(Solving.evolution(5)), EMPTY).getScore();
        SolverConfig endless = Solving.config(Evolution.defaults().streamingPhase())
                .withTerminationConfig(new TerminationConfig().withBestScoreLimit(reachable.toString()));
        assertThat(Solving.solve(endless, EMPTY).getScore()).isEqualTo(reachable);
    }

    @Test
    void terminateEarlyEndsBothEntries() {
        for (PhaseConfig<?> endless : List.of(
                Evolution.defaults().streamingPhase(), Evolution.defaults().commandPhase(Duration.ofDays(1), 0))) {
            Solver<RoutePlan> solver = Solving.solver(Solving.config(Evolution.constructionPhase(), endless));
            solver.addEventListener(event -> {
                if (event.getNewBestSolution().toPlan().unserved().isEmpty()) {
                    CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS)
                            .execute(solver::terminateEarly);
                }
            });
            assertThat(solver.solve(RoutePlan.of(EMPTY)).toPlan().unserved()).isEmpty();
            assertThat(solver.isTerminateEarly()).isTrue();
        }
    }

    @Test
    void aSeedAndAStepLimitReproduceARun() {
        Plan large = Plan.empty(RandomProblems.plain(3, 120, 0));
        Function<Long, List<String>> run = seed -> Solving.routesOf(Solving.solve(
                Solving.config(Evolution.constructionPhase(), Solving.evolution(8))
                        .withRandomSeed(seed),
                large));
        assertThat(run.apply(1L)).isEqualTo(run.apply(1L)).isNotEqualTo(run.apply(2L));
    }

    @Test
    void twoSolvesFromOneFactoryDoNotInterfere() {
        SolverFactory<RoutePlan> factory = SolverFactory.create(Solving.config(
                new CustomPhaseConfig().withCustomPhaseCommands(new ConstructionCommand<RoutePlan>()),
                Solving.evolution(15),
                ChainedModel.localSearchPhase().withTerminationConfig(Solving.steps(20))));
        Function<Problem, List<String>> solve =
                problem -> Solving.routesOf(factory.buildSolver().solve(RoutePlan.of(problem)));
        Problem other = RandomProblems.plain(9, 60, 0);
        CompletableFuture<List<String>> meanwhile =
                CompletableFuture.supplyAsync(() -> solve.apply(other), task -> new Thread(task).start());
        assertThat(solve.apply(EMPTY.problem()))
                .isEqualTo(meanwhile
                        .thenApply(done -> solve.apply(EMPTY.problem()))
                        .join());
        assertThat(meanwhile.join()).isEqualTo(solve.apply(other));
    }

    @Test
    void noEntryReturnsAWorsePlanThanItWasGiven() {
        RoutePlan good = Solving.solve(Solving.config(Solving.evolution(40)), EMPTY);
        for (PhaseConfig<?> brief : List.of(
                Evolution.constructionPhase(),
                Solving.evolution(1),
                Evolution.defaults().commandPhase(Duration.ofMillis(20), 5))) {
            assertThat(Solving.solve(Solving.config(brief), good.toPlan()).getScore())
                    .isGreaterThanOrEqualTo(good.getScore());
        }
    }

    @Test
    void aMalformedPropertyFailsWhenTheSolverIsBuilt() {
        CustomPhaseConfig phase = Evolution.defaults().commandPhase(Duration.ofSeconds(1), 0);
        phase.getCustomProperties().put("timeHint", "soon");
        assertThatThrownBy(() -> Solving.solver(Solving.config(phase)))
                .cause()
                .hasMessageContaining("(soon)")
                .hasMessageContaining("PT30S");
    }
}
