package io.github.tandemsolver.chained.api;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.testing.Exhaustive;
import io.github.tandemsolver.engine.testing.RandomProblems;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.phase.api.EvolutionCommand;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class FrontTest {
    private static final Plan EMPTY = Plan.empty(RandomProblems.plain(4, 20, 0));
    private static final Evolution BALANCING =
            Evolution.defaults().withObjectives(Criterion.VEHICLES, Criterion.DISTANCE, Criterion.LONGEST_ROUTE);

    @Test
    void everyMemberBecomesASolutionThatTimefoldScoresAtItsValues() {
        SolutionManager<RoutePlan, BendableLongScore> scorer =
                SolutionManager.create(SolverFactory.<RoutePlan>create(ChainedModel.domainConfig()));
        for (RoutePlan solved : List.of(Solving.solve(streaming(BALANCING), EMPTY), solvedByCommand())) {
            ParetoFront front = solved.paretoFront();
            assertThat(front.members().stream()
                            .map(member -> member.values().get(0))
                            .distinct())
                    .hasSizeGreaterThan(1);
            for (ParetoFront.Member member : front.members()) {
                assertThat(scorer.update(RoutePlan.of(member.plan())))
                        .isEqualTo(BendableLongScore.of(new long[] {0}, new long[] {
                            0, 0, -member.values().get(0), -member.values().get(1)
                        }));
            }
        }
    }

    @Test
    void anEventsFrontHoldsItsPlanAndTheFinalFrontIsLaterStill() {
        Solver<RoutePlan> solver = Solving.solver(streaming(BALANCING));
        List<ParetoFront> fronts = new ArrayList<>();
        solver.addEventListener(event -> {
            RoutePlan best = event.getNewBestSolution();
            if (event.getProducerId().phaseIndex().isPresent()) {
                fronts.add(best.paretoFront());
                assertThat(best.paretoFront().members().get(0).plan().distance())
                        .isEqualTo(best.toPlan().distance());
            }
        });
        ParetoFront last = solver.solve(RoutePlan.of(EMPTY)).paretoFront();
        assertThat(fronts).isNotEmpty().doesNotContain(last);
    }

    @Test
    void aSolveThatImprovesNothingStillDeliversItsFront() {
        Plan optimum = Exhaustive.best(Plan.empty(RandomProblems.plain(3, 3, 0)));
        assertThat(Solving.solve(streaming(BALANCING), optimum).paretoFront().members())
                .hasSizeGreaterThan(1);
    }

    @Test
    void anUnbeatenPlanShowsTheFrontWhileSolvingGoesOn() throws InterruptedException {
        Plan optimum = Exhaustive.best(Plan.empty(RandomProblems.plain(3, 3, 0)));
        Solver<RoutePlan> solver = Solving.solver(Solving.config(BALANCING.streamingPhase()));
        CompletableFuture<RoutePlan> published = new CompletableFuture<>();
        solver.addEventListener(event -> published.complete(event.getNewBestSolution()));
        CompletableFuture<RoutePlan> solved = CompletableFuture.supplyAsync(
                () -> solver.solve(RoutePlan.of(optimum)), task -> new Thread(task).start());
        try {
            while (published.join().paretoFront().members().size() < 2) {
                Thread.sleep(10);
            }
            assertThat(solved).isNotDone();
        } finally {
            solver.terminateEarly();
        }
    }

    @Test
    void improvingOnASolvedPlanLeavesItsFrontAlone() {
        RoutePlan first = Solving.solve(
                Solving.config(BALANCING.streamingPhase().withTerminationConfig(Solving.steps(1))),
                Plan.empty(RandomProblems.plain(4, 100, 0)));
        ParetoFront front = first.paretoFront();
        RoutePlan second = Solving.solver(streaming(Evolution.defaults())).solve(first);
        assertThat(second.getScore()).isGreaterThan(first.getScore());
        assertThat(first.paretoFront()).isSameAs(front);
    }

    @Test
    void twoSolvesOfOneInputKeepTheirOwnFronts() {
        RoutePlan input = RoutePlan.of(EMPTY);
        RoutePlan first = Solving.solver(streaming(BALANCING)).solve(input);
        RoutePlan second = Solving.solver(
                        streaming(Evolution.defaults().withObjectives(Criterion.WAITING, Criterion.DEMAND)))
                .solve(input);
        assertThat(first.paretoFront().criteria()).hasSize(3);
        assertThat(second.paretoFront().criteria()).containsExactly(Criterion.WAITING, Criterion.DEMAND);
    }

    private static SolverConfig streaming(Evolution evolution) {
        return Solving.config(evolution.streamingPhase().withTerminationConfig(Solving.steps(25)));
    }

    private static RoutePlan solvedByCommand() {
        EvolutionCommand<RoutePlan> command = new EvolutionCommand<>();
        command.setObjectives("vehicles,distance,longest-route");
        return Solving.solve(Solving.config(FixedEffort.phase(command, 25)), EMPTY);
    }
}
