package io.github.tandemsolver.engine.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DraftTest {
    @Test
    void randomEditsKeepEveryCachedFigureRight() {
        for (int seed = 0; seed < 150; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Problem problem = seed % 3 == 0 ? RandomProblems.plain(seed, 5, 4) : RandomProblems.any(seed, 9, 3);
            Plan pins = RandomProblems.pinnedStart(problem, random);
            Draft draft = new Draft(new IndexedProblem(pins), new Effort());
            Solution committed = Repairs.salvage(draft, pins);
            Solution earlier = committed;
            for (int step = 0; step < 60; step++) {
                edit(draft, earlier, random);
                Invariants.assertConsistent(draft.snapshot(), pins);
                switch (random.nextInt(6)) {
                    case 0 -> {
                        draft.commit();
                        earlier = committed;
                        committed = draft.snapshot();
                    }
                    case 1 -> {
                        draft.rollback();
                        assertThat(draft.snapshot().toPlan().routes())
                                .isEqualTo(committed.toPlan().routes());
                    }
                    case 2 -> {
                        draft.load(earlier);
                        committed = earlier;
                        assertThat(draft.snapshot().toPlan().routes())
                                .isEqualTo(earlier.toPlan().routes());
                    }
                    default -> {}
                }
            }
        }
    }

    @Test
    void salvageKeepsAValidPlanAndMendsAnyOther() {
        for (int seed = 0; seed < 500; seed++) {
            Plan given = RandomProblems.anyPlan(RandomProblems.any(seed, 6, 3), new SplittableRandom(seed));
            Plan kept = Repairs.salvage(new Draft(new IndexedProblem(given), new Effort()), given)
                    .toPlan();
            assertThat(Oracle.isValid(kept)).isTrue();
            // Of related requests on two routes, either may have to go.
            assertThat(kept.routes())
                    .containsAll(given.routes().stream()
                            .filter(route -> Oracle.isValid(route.vehicle(), route.stops()))
                            .filter(route -> given.routes().stream()
                                    .allMatch(other ->
                                            other.equals(route) || Oracle.keepsGroupsTogether(List.of(route, other))))
                            .toList());
        }
    }

    @Test
    void salvageTakesOutEveryRequestWhoseSkillsTheVehicleLacks() {
        Travel travel = Travel.of(Matrix.of(1, (from, to) -> 0));
        Vehicle plain = Vehicle.builder("plain", travel).build();
        Problem problem = Problem.builder()
                .vehicle(plain)
                .vehicle(Vehicle.builder("cold", travel).skills("cold").build())
                .requests(Stream.of("a", "b", "c")
                        .map(id -> Request.single(Stop.at(id, 0)).skills("cold").build())
                        .toList())
                .build();
        Plan given = Plan.of(problem, List.of(Route.of(plain, problem.stops())));
        assertThat(Repairs.salvage(new Draft(new IndexedProblem(given), new Effort()), given)
                        .tours())
                .isEmpty();
    }

    private static void edit(Draft draft, Solution donor, RandomGenerator random) {
        int request = random.nextInt(draft.problem.requestCount);
        int vehicle = random.nextInt(draft.problem.vehicleCount);
        if (random.nextInt(8) == 0 && donor.vehicles() > 0) {
            Repairs.adopt(draft, donor.tours().get(random.nextInt(donor.vehicles())));
        } else if (draft.unserved().contains(request)) {
            DraftRoute route = draft.route(vehicle);
            int first = random.nextInt(route.kind.pinned, route.size() + 1);
            draft.insert(request, vehicle, first, random.nextInt(first, route.size() + 1));
        } else {
            draft.remove(request);
        }
    }
}
