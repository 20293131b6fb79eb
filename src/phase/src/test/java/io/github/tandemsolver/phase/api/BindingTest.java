package io.github.tandemsolver.phase.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class BindingTest {
    private static final Problem PLAIN = RandomProblems.plain(1, 10, 2).withObjective(Objective.DISTANCE);

    @Test
    void keepsPinsAndLeavesOutWhatDoesNotFit() {
        assertKeepsPinsAndLeavesOut(
                pins -> solve(Apps.Flexible.of(pins), Apps.Van.class, 3).toPlan());
    }

    static void assertKeepsPinsAndLeavesOut(UnaryOperator<Plan> solver) {
        int leftOut = 0;
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = RandomProblems.mixed(seed, 12, 3).withObjective(Objective.DISTANCE);
            Plan pins = RandomProblems.pinnedStart(problem, new SplittableRandom(seed));
            Plan plan = solver.apply(pins);
            assertThat(plan.routes()).isNotEmpty();
            for (Route pinned : pins.routes()) {
                assertThat(plan.routes())
                        .anyMatch(route -> route.vehicle().equals(pinned.vehicle())
                                && route.pinned() == pinned.pinned()
                                && Collections.indexOfSubList(route.stops(), pinned.stops()) == 0);
            }
            leftOut += plan.unserved().size();
        }
        assertThat(leftOut).isPositive();
    }

    @Test
    void aListWithoutUnassignedValuesGetsEveryValue() {
        Request tooHeavy = Request.single(Stop.at("heavy", 1)).delivers(99).build();
        Problem problem = Problem.builder()
                .vehicles(PLAIN.vehicles())
                .requests(PLAIN.requests())
                .request(tooHeavy)
                .build();

        Plan plan = solve(Apps.Mandatory.of(problem), Apps.Truck.class, 3).toPlan();

        assertThat(plan.unserved()).isEmpty();
        assertThat(plan.violations()).extracting(Violation::rule).containsExactly(Rule.CAPACITY);
    }

    @Test
    void anOverbookedDayIsNotBlamedOnTheBinding() {
        Problem problem = Problem.builder()
                .vehicles(PLAIN.vehicles().subList(0, 1))
                .requests(PLAIN.requests())
                .objective(Objective.DISTANCE)
                .build();
        String log = logOf(() -> assertThat(solve(Apps.Mandatory.of(problem), Apps.Truck.class, 6)
                        .toPlan()
                        .unserved())
                .isEmpty());
        assertThat(log).containsOnlyOnce("allows no unassigned visit").doesNotContain("WARN");
    }

    @Test
    void valuesOutsideTheProblemAreAssignedToo() {
        Apps.Mandatory app = Apps.Mandatory.of(PLAIN);
        Apps.Call extra =
                new Apps.Call(Request.single(Stop.at("extra", 1)).build().first());
        app.calls = Stream.concat(app.calls.stream(), Stream.of(extra)).toList();
        Apps.Mandatory built = SolverFactory.<Apps.Mandatory>create(config(app, Apps.Truck.class)
                        .withEasyScoreCalculatorClass(Apps.ShortLists.class)
                        .withPhases(Evolution.constructionPhase()))
                .buildSolver()
                .solve(app);
        assertThat(built.trucks).anyMatch(truck -> truck.calls.equals(List.of(extra)));
    }

    @Test
    void aScoreThatCountsNoVehiclesIsFollowed() {
        assertThat(logOf(() -> solve(
                        Apps.Flexible.of(Plan.empty(PLAIN.withObjective(Objective.VEHICLES))), Apps.Van.class, 6)))
                .containsOnlyOnce("Objective.DISTANCE")
                .doesNotContain("WARN");
    }

    @Test
    void theAppsOwnRuleIsKeptByEveryPublishedPlanAndTheLogSaysWhy() {
        Apps.Flexible app = Apps.Flexible.of(Plan.empty(PLAIN));
        app.objections = stops -> Math.max(0, stops.size() - 4);
        Solver<Apps.Flexible> solver = solver(app, Apps.Van.class, 6);
        solver.addEventListener(
                event -> assertThat(event.getNewBestScore().isFeasible()).isTrue());

        String log =
                logOf(() -> assertThat(solver.solve(app).toPlan().unserved()).isEmpty());

        assertThat(log)
                .containsOnlyOnce("does not rank plans as its Problem does")
                .contains("hard/0medium/");
    }

    @Test
    void nothingIsLoggedWhileScoreAndProblemAgree() {
        assertThat(logOf(() -> solve(Apps.Flexible.of(Plan.empty(PLAIN)), Apps.Van.class, 6)))
                .doesNotContain("WARN");
    }

    @Test
    void aProblemThatForbidsAFeasibleSolutionIsLogged() {
        Plan overloaded = Plan.of(PLAIN, List.of(Route.of(PLAIN.vehicles().get(0), PLAIN.stops())));
        Apps.Flexible app = Apps.Flexible.of(overloaded);
        app.objections = stops -> stops.size() == PLAIN.stops().size() ? -1_000 : 0;

        assertThat(logOf(() -> solve(app, Apps.Van.class, 1))).contains("its Problem forbids the routes");
    }

    @Test
    void pinsThatTheBindingLeavesOutAreNamed() {
        Apps.Flexible list = Apps.Flexible.of(pinnedBackwards());
        list.bindsPins = false;
        assertThatThrownBy(() -> solve(list, Apps.Van.class, 1)).hasMessageContaining("ListRoutes.pinned()");
    }

    static Plan pinnedBackwards() {
        return Plan.of(
                PLAIN,
                List.of(Route.of(
                                PLAIN.vehicles().get(11),
                                List.of(PLAIN.stops().get(1), PLAIN.stops().get(0)))
                        .withPinned(2)));
    }

    @Test
    void idsThatDoNotMatchAreNamed() {
        Apps.Flexible app = Apps.Flexible.of(Plan.empty(PLAIN));

        app.vans.get(0).id = "v1";
        assertThatThrownBy(app::toPlan).hasMessageContaining("Two vehicles have the id (v1)");
        app.vans.get(0).id = "other";
        assertThatThrownBy(app::toPlan).hasMessageContaining("vehicle (v0) has no match");
    }

    static <S> S solve(S app, Class<?> entity, int steps) {
        return solver(app, entity, steps).solve(app);
    }

    private static <S> Solver<S> solver(S app, Class<?> entity, int steps) {
        return SolverFactory.<S>create(config(app, entity)
                        .withPhases(
                                Evolution.constructionPhase(),
                                Evolution.defaults()
                                        .streamingPhase()
                                        .withTerminationConfig(new TerminationConfig().withStepCountLimit(steps))))
                .buildSolver();
    }

    private static SolverConfig config(Object app, Class<?> entity) {
        return new SolverConfig()
                .withSolutionClass(app.getClass())
                .withEntityClasses(entity)
                .withEasyScoreCalculatorClass(Apps.Calculator.class)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
    }

    private static String logOf(Runnable action) {
        PrintStream original = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            action.run();
        } finally {
            System.setErr(original);
        }
        return log.toString(StandardCharsets.UTF_8);
    }
}
