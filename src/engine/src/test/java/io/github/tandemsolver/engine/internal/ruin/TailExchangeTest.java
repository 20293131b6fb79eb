package io.github.tandemsolver.engine.internal.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TailExchangeTest {
    @Test
    void keepsEveryRequestWholeAndEveryRouteValid() {
        int exchanges = 0;
        for (int seed = 0; seed < 200; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Solution start = Construction.complete(Plan.empty(RandomProblems.plain(seed, 8, 30)), random);
            Draft draft = new Draft(start.problem(), new Effort());
            draft.load(start);
            start.tours().forEach(tour -> draft.assign(tour.vehicle, tour.stops()));

            new TailExchange(draft, random).betweenTouchedRoutes();

            Plan plan = draft.snapshot().toPlan();
            assertThat(Oracle.isValid(plan)).as("seed %d", seed).isTrue();
            // Only the few pairs that were under way at the cuts are left for the recreation.
            assertThat(plan.unserved()).allMatch(Request::isPair).hasSizeLessThanOrEqualTo(4);
            assertThat(draft.totals().cost()).isEqualTo(Oracle.rank(plan)[3]);
            exchanges += draft.isChanged() ? 1 : 0;
        }
        assertThat(exchanges).isGreaterThan(10);
    }

    @Test
    void uncrossesTwoRoutes() {
        long[] at = {0, 100, 101, 102, 103, -100, -101, -102, -103};
        Travel street = Travel.of(Matrix.of(at.length, (from, to) -> Math.abs(at[from] - at[to])));
        Problem.Builder builder = Problem.builder();
        Stream.of("a", "b")
                .forEach(id -> builder.vehicle(
                        Vehicle.builder(id, street).depot(0).maxStops(4).build()));
        IntStream.range(1, 9)
                .forEach(place -> builder.request(
                        Request.single(Stop.at("s" + place, place)).build()));
        Draft draft = new Draft(new IndexedProblem(Plan.empty(builder.build())), new Effort());
        TailExchange tails = new TailExchange(draft, new SplittableRandom(1));
        Set<Long> costs = new HashSet<>();

        for (int i = 0; i < 50; i++) {
            draft.assign(0, IntStream.of(0, 1, 6, 7).map(StopTable::first).toArray());
            draft.assign(1, IntStream.of(4, 5, 2, 3).map(StopTable::first).toArray());
            tails.betweenTouchedRoutes();
            costs.add(draft.totals().cost());
        }

        assertThat(costs).containsExactlyInAnyOrder(2L * 408, 2L * 206);
    }
}
