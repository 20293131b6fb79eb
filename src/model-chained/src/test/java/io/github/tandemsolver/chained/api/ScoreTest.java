package io.github.tandemsolver.chained.api;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScoreTest {
    private static final SolutionManager<RoutePlan, BendableLongScore> SCORER =
            SolutionManager.create(SolverFactory.<RoutePlan>create(ChainedModel.domainConfig()));

    @Test
    void agreesWithTheEngineAndTheOracleOnRandomPlans() {
        int valid = 0;
        for (int seed = 0; seed < 1_500; seed++) {
            Problem problem = RandomProblems.any(seed, 6, 3);
            Plan plan = RandomProblems.anyPlan(problem, new SplittableRandom(seed));
            plan = seed % 4 == 0 ? scrambled(plan, new Random(seed)) : plan;
            BendableLongScore score = SCORER.update(RoutePlan.of(plan));
            assertThat(-score.hardScore(0))
                    .as("seed %d", seed)
                    .isEqualTo(plan.violations().stream()
                            .mapToLong(ScoreTest::penalty)
                            .sum());
            assertThat(score.isFeasible()).isEqualTo(Oracle.isValid(plan));
            assertThat(score.negate().softScores()).isEqualTo(Oracle.rank(plan));
            valid += score.isFeasible() ? 1 : 0;
        }
        assertThat(valid).isBetween(100, 1_400);
    }

    @Test
    void shadowVariablesFollowTheChain() {
        Vehicle van = Vehicle.builder("van", Travel.of(Matrix.of(3, (from, to) -> 10L * Math.abs(from - to))))
                .depot(0)
                .build();
        Request request = Request.pair(
                        Stop.at("p", 1).window(0, 10).service(2),
                        Stop.at("d", 2).window(30, 40))
                .amount(4)
                .build();
        Problem problem = Problem.builder().vehicle(van).request(request).build();
        RoutePlan solution = RoutePlan.of(Plan.of(problem, List.of(Route.of(van, request.stops()))));
        SCORER.update(solution);
        assertThat(solution.getVisits())
                .extracting(visit -> List.of(
                        visit.getVehicle(),
                        visit.getPosition(),
                        visit.getArrival(),
                        visit.getServiceStart(),
                        visit.getLoad(),
                        visit.getPickupBeforeDelivery()))
                .containsExactly(
                        List.of(van, 0, 10L, 10L, Amount.of(4), true), List.of(van, 1, 22L, 30L, Amount.of(0), true));
    }

    private static long penalty(Violation violation) {
        return violation.rule() == Rule.BREAKS ? violation.vehicle().breaks().size() : violation.excess();
    }

    /** Splits and reverses pairs. */
    private static Plan scrambled(Plan plan, Random random) {
        List<Stop> stops = new ArrayList<>(
                plan.routes().stream().flatMap(route -> route.stops().stream()).toList());
        Collections.shuffle(stops, random);
        Iterator<Stop> next = stops.iterator();
        return Plan.of(
                plan.problem(),
                plan.routes().stream()
                        .map(route -> Route.of(
                                route.vehicle(),
                                Stream.generate(next::next)
                                        .limit(route.stops().size())
                                        .toList()))
                        .toList());
    }
}
