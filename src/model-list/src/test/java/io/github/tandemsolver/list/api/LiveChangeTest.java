package io.github.tandemsolver.list.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomChanges;
import io.github.tandemsolver.engine.testing.RandomProblems;
import io.github.tandemsolver.model.api.LiveChange;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.PlanChange;
import io.github.tandemsolver.model.api.RoutingConstraints;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class LiveChangeTest {
    @ParameterizedTest
    @MethodSource(Models.BOTH)
    <S extends ModelSolution<S>> void twoHundredRandomChangesLoseNoRequest(RoutingModel<S> model) throws Exception {
        RandomDay day = new RandomDay(1);
        Solver<S> solver = Models.solver(asserting(model));
        List<S> published = new CopyOnWriteArrayList<>();
        List<Object> asPublished = new CopyOnWriteArrayList<>();
        solver.addEventListener(event -> {
            asPublished.add(snapshot(event.getNewBestSolution()));
            published.add(event.getNewBestSolution());
        });
        List<PlanChange> accepted = new ArrayList<>();
        Plan known = day.start;
        CompletableFuture<S> solving = start(solver, model.solutionOf(day.start));
        try {
            for (int i = 0; i < 200; i++) {
                // The driver's plan is a few solutions old.
                Plan shown = published.isEmpty()
                        ? day.start
                        : published.get(Math.max(0, published.size() - 4)).toPlan();
                RandomDay.Event event = day.next(shown);
                LiveChange<S> live = LiveChange.of(event.change());
                solver.addProblemChange(live);
                try {
                    known = live.outcome().get(20, TimeUnit.SECONDS);
                    event.whenAccepted().run();
                    accepted.add(event.change());
                } catch (ExecutionException refusal) {
                    assertThat(refusal).hasCauseInstanceOf(IllegalArgumentException.class);
                }
                assertThat(known.problem().requests()).isEqualTo(day.requests);
                assertThat(Models.pinsOf(known)).isEqualTo(day.pins);
                // Lets the next change strike in any phase.
                Thread.sleep(i % 5 * 8L);
            }
            PlanChange fleet = day.vehicleForEachRequest();
            accepted.add(fleet);
            solver.addProblemChange(LiveChange.of(fleet));
            int vehicles = known.problem().vehicles().size();
            awaitBest(
                    solving,
                    published,
                    plan -> plan.unserved().isEmpty()
                            && plan.violations().isEmpty()
                            && plan.problem().vehicles().size() > vehicles);
        } finally {
            solver.terminateEarly();
        }
        S last = solving.get();
        Plan plan = last.toPlan();
        assertThat(accepted).hasSizeBetween(100, 195);
        assertThat(day.pins).isNotEmpty();
        assertThat(plan.problem().requests()).isEqualTo(day.requests);
        assertThat(plan.unserved()).isEmpty();
        assertThat(Oracle.isValid(plan)).isTrue();
        assertThat(Models.pinsOf(plan)).isEqualTo(day.pins);
        assertThat(published.stream().map(LiveChangeTest::snapshot).toList()).isEqualTo(asPublished);

        Plan replayed =
                accepted.stream().reduce(PlanChange::andThen).orElseThrow().applyTo(day.start);
        assertThat(replayed.problem().requests()).isEqualTo(day.requests);
        assertThat(replayed.problem().vehicles())
                .hasToString(plan.problem().vehicles().toString());
        assertThat(Models.pinsOf(replayed)).isEqualTo(day.pins);
    }

    @ParameterizedTest
    @MethodSource(Models.BOTH)
    <S extends ModelSolution<S>> void aDayMayStartWithNothingAndKeepsItsWeightsThroughAFailingChange(
            RoutingModel<S> model) throws Exception {
        Problem problem = RandomProblems.plain(2, 1, 0);
        S nothing = model.solutionOf(Plan.empty(Problem.builder().build()));
        nothing.setConstraintWeightOverrides(
                ConstraintWeightOverrides.of(Map.of("Distance", RoutingConstraints.ONE_COST.multiply(2))));
        Solver<S> solver = Models.solver(asserting(model));
        List<S> published = new CopyOnWriteArrayList<>();
        solver.addEventListener(event -> published.add(event.getNewBestSolution()));
        LiveChange<S> failing = LiveChange.of(plan -> {
            throw new IllegalStateException("broken");
        });
        CompletableFuture<S> solving = start(solver, nothing);
        try {
            solver.addProblemChanges(List.of(
                    LiveChange.of(PlanChange.addRequest(problem.requests().get(0))),
                    failing,
                    LiveChange.of(PlanChange.addVehicle(problem.vehicles().get(0)))));
            awaitBest(solving, published, plan -> !plan.routes().isEmpty());
        } finally {
            solver.terminateEarly();
        }
        assertThatThrownBy(() -> failing.outcome().join()).hasRootCauseMessage("broken");
        assertThat(solving.get().getScore().softScore(3))
                .isEqualTo(-2 * solving.get().toPlan().distance());
    }

    @ParameterizedTest
    @MethodSource(Models.BOTH)
    <S extends ModelSolution<S>> void theScoreOfADayUnderWayHoldsUnderEveryKindOfMove(RoutingModel<S> model) {
        Solver<S> solver = Models.solver(model.domainConfig()
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(Evolution.constructionPhase(), Models.evolution(1), Models.localSearch(model, 40)));
        int done = 0;
        for (int seed = 0; seed < 10; seed++) {
            Random random = new Random(seed);
            Plan plan = solver.solve(model.solutionOf(Plan.empty(RandomProblems.any(seed, 10, 3))))
                    .toPlan();
            for (long now = 10; now <= 70; now += 15) {
                Plan changed = RandomChanges.next(plan, now, random);

                S solved = solver.solve(model.solutionOf(changed));

                plan = solved.toPlan();
                assertThat(solved.getScore().isFeasible())
                        .as("seed %d at %d", seed, now)
                        .isTrue();
                assertThat(plan.violations()).isEmpty();
                assertThat(doneCalls(plan)).isEqualTo(doneCalls(changed));
                done += doneCalls(plan).size();
            }
        }
        assertThat(done).isPositive();
    }

    private static List<Schedule.Call> doneCalls(Plan plan) {
        return plan.routes().stream()
                .map(Route::schedule)
                .flatMap(schedule -> schedule.calls().stream().limit(schedule.doneCalls()))
                .toList();
    }

    private static SolverConfig asserting(RoutingModel<?> model) {
        SolverConfig config = model.domainConfig()
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(Evolution.constructionPhase(), Models.evolution(1), model.localSearchPhase());
        config.setDaemon(true);
        return config;
    }

    private static <S> CompletableFuture<S> start(Solver<S> solver, S solution) {
        return CompletableFuture.supplyAsync(() -> solver.solve(solution), task -> new Thread(task).start());
    }

    private static <S extends ModelSolution<S>> void awaitBest(
            CompletableFuture<S> solving, List<S> published, Predicate<Plan> wanted) throws InterruptedException {
        while (!solving.isDone()
                && (published.isEmpty()
                        || !wanted.test(published.get(published.size() - 1).toPlan()))) {
            Thread.sleep(10);
        }
    }

    private static Object snapshot(ModelSolution<?> solution) {
        return List.of(
                solution.getScore(),
                solution.toPlan().routes(),
                solution.toPlan().problem().vehicles(),
                Models.shadowsOf(solution));
    }
}
