package io.github.tandemsolver.list.api;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ListModelTest {
    private static final SolutionManager<RoutePlan, BendableLongScore> CHAINED =
            Models.scorer(ChainedModel.domainConfig());
    private static final SolutionManager<ListRoutePlan, BendableLongScore> LIST =
            Models.scorer(ListModel.domainConfig());

    @Test
    void scoresAndShadowsEqualTheChainedModelsOnRandomPlans() {
        int valid = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem problem = RandomProblems.any(seed, 8, 3);
            Random random = new Random(seed);
            Plan plan = seed % 3 == 0 ? scattered(problem, random) : RandomProblems.anyPlan(problem, random);
            plan = Plan.of(
                    problem,
                    plan.routes().stream()
                            .map(route -> route.withPinned(
                                    random.nextInt(route.stops().size() + 1)))
                            .toList());
            ListRoutePlan solution = ListRoutePlan.of(plan);
            valid += LIST.update(solution).isFeasible() ? 1 : 0;
            assertThat(solution.toPlan().routes()).isEqualTo(plan.routes());
            assertAgreesWithChained(solution);
        }
        assertThat(valid).isBetween(20, 580);
    }

    @ParameterizedTest
    @ValueSource(strings = {"streaming", "command", "pair moves", "Timefold's moves"})
    void eachPhasePassesFullAssertAndKeepsThePins(String entry) {
        for (int seed = 0; seed < 4; seed++) {
            Problem problem = seed < 2 ? RandomProblems.plain(seed, 8, 3) : RandomProblems.any(seed, 14, 4);
            Plan pins = RandomProblems.pinnedStart(problem, new SplittableRandom(seed));
            PhaseConfig<?>[] phases = switch (entry) {
                case "streaming" -> new PhaseConfig<?>[] {Models.evolution(4)};
                case "command" ->
                    new PhaseConfig<?>[] {Evolution.defaults().commandPhase(Duration.ofMillis(150), seed)};
                case "pair moves" ->
                    new PhaseConfig<?>[] {Evolution.constructionPhase(), Models.localSearch(ListModel.descriptor(), 200)
                    };
                default ->
                    new PhaseConfig<?>[] {
                        Evolution.constructionPhase(),
                        new LocalSearchPhaseConfig()
                                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(100L))
                    };
            };
            // The tracked mode also compares every shadow variable after each undo.
            EnvironmentMode mode = seed == 0 ? EnvironmentMode.TRACKED_FULL_ASSERT : EnvironmentMode.FULL_ASSERT;
            ListRoutePlan solved = Models.<ListRoutePlan>solver(
                            ListModel.domainConfig().withPhases(phases).withEnvironmentMode(mode))
                    .solve(ListRoutePlan.of(pins));
            assertThat(solved.toPlan().routes()).isNotEmpty();
            assertThat(solved.getScore().isFeasible()).isEqualTo(Oracle.isValid(solved.toPlan()));
            assertThat(Models.pinsOf(solved.toPlan())).isEqualTo(Models.pinsOf(pins));
            assertAgreesWithChained(solved);
        }
    }

    @Test
    void pairMovesAloneServeEverythingAndNeverSplitAPair() {
        Solver<ListRoutePlan> solver =
                Models.solver(ListModel.domainConfig().withPhases(Models.localSearch(ListModel.descriptor(), 10_000)));
        solver.addEventListener(event -> {
            assertThat(event.getNewBestSolution().toPlan().violations()).isEmpty();
            assertAgreesWithChained(event.getNewBestSolution());
        });
        assertThat(solver.solve(ListRoutePlan.of(RandomProblems.plain(2, 10, 3)))
                        .toPlan()
                        .unserved())
                .isEmpty();
    }

    @Test
    void theSameSeedEvolvesTheSameRoutesOnBothModels() {
        Plan empty = Plan.empty(RandomProblems.plain(3, 40, 5));
        assertThat(evolved(ListModel.descriptor(), empty))
                .isNotEmpty()
                .isEqualTo(evolved(ChainedModel.descriptor(), empty));
    }

    private static <S extends ModelSolution<S>> List<Route> evolved(RoutingModel<S> model, Plan start) {
        return Models.<S>solver(model.domainConfig().withPhases(Evolution.constructionPhase(), Models.evolution(8)))
                .solve(model.solutionOf(start))
                .toPlan()
                .routes();
    }

    private static void assertAgreesWithChained(ListRoutePlan solution) {
        Plan plan = solution.toPlan();
        assertThat(solution.getScore().isFeasible()).isEqualTo(Oracle.isValid(plan));
        // A visit knows only its own route.
        assertThat(solution.getVisits().stream().flatMap(visit -> visit.getViolations().stream()))
                .containsExactlyInAnyOrderElementsOf(plan.violations().stream()
                        .filter(violation -> violation.rule() != Rule.SAME_ROUTE)
                        .toList());
        RoutePlan chained = RoutePlan.of(plan);
        assertThat(solution.getScore()).isEqualTo(CHAINED.update(chained));
        assertThat(Models.shadowsOf(solution)).isEqualTo(Models.shadowsOf(chained));
    }

    /** Pairs may be split, reversed or half served. */
    private static Plan scattered(Problem problem, Random random) {
        List<Stop> stops = new ArrayList<>(problem.stops());
        Collections.shuffle(stops, random);
        Map<Integer, List<Stop>> byVehicle = stops.stream()
                .collect(Collectors.groupingBy(
                        stop -> random.nextInt(problem.vehicles().size() + 1)));
        return Plan.of(
                problem,
                IntStream.range(0, problem.vehicles().size())
                        .mapToObj(i -> Route.of(problem.vehicles().get(i), byVehicle.getOrDefault(i, List.of())))
                        .toList());
    }
}
