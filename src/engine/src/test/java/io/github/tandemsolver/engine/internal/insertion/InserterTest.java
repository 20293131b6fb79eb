package io.github.tandemsolver.engine.internal.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InserterTest {
    @Test
    void findsTheCheapestPlaceThatTryingAllWouldFind() {
        for (int seed = 0; seed < 20; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Problem problem = RandomProblems.plain(seed, 12, seed % 2 * 8).withObjective(Objective.DISTANCE);
            Draft draft = new Draft(new IndexedProblem(Plan.empty(problem)), new Effort());
            Inserter inserter = new Inserter(draft, random);
            for (int step = 0; step < 150; step++) {
                int request = random.nextInt(draft.problem.requestCount);
                draft.remove(request);
                long before = draft.totals().cost();
                long cheapest = cheapestByTryingAll(
                        draft.snapshot().toPlan(), problem.requests().get(request));
                assertThat(inserter.insert(request, Inserter.WHOLE_FLEET, cheapest))
                        .isFalse();
                assertThat(inserter.insert(request, Inserter.WHOLE_FLEET)).isTrue();
                assertThat(draft.totals().cost() - before).isEqualTo(cheapest);
                if (random.nextBoolean()) {
                    draft.commit();
                } else {
                    draft.rollback();
                }
            }
        }
    }

    @Test
    void neverBreaksARouteUnderAnyMixOfRules() {
        for (int seed = 0; seed < 500; seed++) {
            Plan empty = Plan.empty(RandomProblems.mixed(seed, 12, 3));
            Draft draft = new Draft(new IndexedProblem(empty), new Effort());
            regret(draft, new SplittableRandom(seed))
                    .insertAll(draft.unserved().toArray(), seed % 3 / 2.0, Inserter.WHOLE_FLEET);
            Invariants.assertConsistent(draft.snapshot(), empty);
            assertThat(draft.totals().brokenRoutes()).isZero();
        }
    }

    @Test
    void regretSavesTheOnlyPlaceOfARequestThatCheapestInsertionGivesAway() {
        Travel line = Travel.of(Matrix.of(10, (from, to) -> Math.abs(from - to)));
        List<Request> pinned = Stream.of(0, 9)
                .map(at -> Request.single(Stop.at("at" + at, at)).build())
                .toList();
        List<Vehicle> vans = List.of(
                Vehicle.builder("cold", line)
                        .depot(0)
                        .maxStops(2)
                        .skills("cold")
                        .build(),
                Vehicle.builder("plain", line).depot(9).maxStops(2).build());
        Problem problem = Problem.builder()
                .vehicles(vans)
                .requests(pinned)
                .request(Request.single(Stop.at("any", 1)).build())
                .request(Request.single(Stop.at("frozen", 5)).skills("cold").build())
                .build();
        Plan start = Plan.of(
                problem,
                List.of(
                        Route.of(vans.get(0), pinned.get(0).stops()),
                        Route.of(vans.get(1), pinned.get(1).stops())));
        for (int regretShare : new int[] {0, 1}) {
            Draft draft = new Draft(new IndexedProblem(start), new Effort());
            Repairs.salvage(draft, start);
            regret(draft, new SplittableRandom(0))
                    .insertAll(draft.unserved().toArray(), regretShare, Inserter.WHOLE_FLEET);
            assertThat(draft.unserved().size()).isEqualTo(1 - regretShare);
        }
    }

    private static long cheapestByTryingAll(Plan plan, Request request) {
        Vehicle vehicle = plan.problem().vehicles().get(0);
        long cheapest = Oracle.cost(vehicle, request.stops(), Objective.DISTANCE);
        for (Route route : plan.routes()) {
            for (int first = 0; first <= route.stops().size(); first++) {
                for (int last = first; last <= (request.isPair() ? route.stops().size() : first); last++) {
                    List<Stop> stops = new ArrayList<>(route.stops());
                    stops.addAll(
                            last, request.stops().subList(1, request.stops().size()));
                    stops.add(first, request.first());
                    long added = Oracle.cost(vehicle, stops, Objective.DISTANCE)
                            - Oracle.cost(vehicle, route.stops(), Objective.DISTANCE);
                    if (added < cheapest && Oracle.isValid(vehicle, stops)) {
                        cheapest = added;
                    }
                }
            }
        }
        return cheapest;
    }

    private static RegretInserter regret(Draft draft, RandomGenerator random) {
        return new RegretInserter(draft, new Inserter(draft, random), random);
    }
}
