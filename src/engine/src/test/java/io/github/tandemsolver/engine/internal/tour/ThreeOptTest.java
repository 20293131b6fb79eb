package io.github.tandemsolver.engine.internal.tour;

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
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ThreeOptTest {
    @Test
    void neverLengthensARouteOrMovesAPin() {
        for (int seed = 0; seed < 60; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            int size = 10 + random.nextInt(60);
            long[] lengths = random.longs((size + 2L) * (size + 2), 0, 100).toArray();
            boolean symmetric = seed % 2 == 0;
            Matrix legs = Matrix.of(
                    size + 2,
                    (a, b) -> lengths[symmetric ? Math.min(a, b) * (size + 2) + Math.max(a, b) : a * (size + 2) + b]);
            Plan start = oneRoute(legs, size, seed % 3 == 0 ? Vehicle.ANYWHERE : size + seed % 3 - 1, seed % 4);
            Draft draft = new Draft(new IndexedProblem(start), new Effort());
            Solution first = Repairs.salvage(draft, start);
            ThreeOpt search = new ThreeOpt(draft.problem, first.tours().get(0), draft.effort, random);

            for (int step = 0; step < 40; step++) {
                long before = draft.totals().cost();
                search.advance(300);
                draft.assign(0, search.stops());
                assertThat(draft.totals().cost()).as("seed %d", seed).isLessThanOrEqualTo(before);
            }

            Invariants.assertConsistent(draft.snapshot(), start);
            assertThat(draft.unserved().size()).isZero();
            assertThat(draft.totals().cost()).isLessThan(first.cost());
        }
    }

    @Test
    void findsTheShortestTourOfAGrid() {
        Matrix blocks = Matrix.of(400, (a, b) -> Math.abs(a / 20 - b / 20) + Math.abs(a % 20 - b % 20));
        Plan start = oneRoute(blocks, 399, 399, 0);
        Effort effort = new Effort();
        Solution plan = Repairs.salvage(new Draft(new IndexedProblem(start), effort), start);
        LongRouteSearch search = new LongRouteSearch(plan.problem(), effort, new SplittableRandom(1));

        for (int step = 0; step < 100; step++) {
            plan = search.step(plan);
        }

        assertThat(plan.cost()).isEqualTo(400);
    }

    /** The stops are at the first locations, and the vehicle starts at the next. */
    private static Plan oneRoute(Matrix legs, int size, int end, int pinned) {
        Vehicle van =
                Vehicle.builder("van", Travel.of(legs)).start(size).end(end).build();
        Problem problem = Problem.builder()
                .vehicle(van)
                .requests(IntStream.range(0, size)
                        .mapToObj(at -> Request.single(Stop.at("s" + at, at)).build())
                        .toList())
                .build();
        return Plan.of(problem, List.of(Route.of(van, problem.stops()).withPinned(pinned)));
    }
}
