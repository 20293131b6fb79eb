package io.github.tandemsolver.engine.internal.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class NearMissesTest {
    @Test
    void prefersTheRouteThatPassesBothEndsOnTime() {
        // Locations lie on a line. The first van is far away, and the second passes both ends.
        Travel travel = Travel.of(Matrix.of(1000, (a, b) -> Math.abs(a - b)));
        Problem problem = Problem.builder()
                .vehicle(Vehicle.builder("far", travel).depot(900).capacity(9).build())
                .vehicle(Vehicle.builder("near", travel).depot(0).capacity(9).build())
                .request(pair("away", 910, 10, 920, 20))
                .request(pair("early", 10, 10, 20, 20))
                .request(pair("late", 30, 30, 40, 40))
                .request(pair("unserved", 15, 15, 35, 35))
                .build();
        Draft draft = new Draft(new IndexedProblem(Plan.empty(problem)), new Effort());
        draft.assign(0, new int[] {0, 1});
        draft.assign(1, new int[] {2, 3, 4, 5});
        NearMisses misses = new NearMisses(draft, new SplittableRandom(1));

        misses.measure(3);

        assertThat(misses.next()).isEqualTo(1);
        assertThat(misses.pickupGap(1)).isEqualTo(1);
        assertThat(misses.deliveryGap(1)).isEqualTo(3);
        assertThat(misses.next()).isEqualTo(0);
        assertThat(misses.hasNext()).isFalse();
    }

    @Test
    void findsGapsInOrderAfterThePinsAndRoomIsMadeWithFiguresRight() {
        int ruins = 0;
        for (int seed = 0; seed < 300; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Plan pins = RandomProblems.pinnedStart(RandomProblems.any(seed, 24, 4), random);
            Solution start = Construction.complete(pins, random);
            Ruin ruin = new Ruin(start, new Effort(), random);
            Draft draft = ruin.draft;
            int pair = random.nextInt(draft.problem.requestCount);
            if (!draft.problem.stops.isPair(pair) || !draft.problem.stops.hasWindows || !draft.remove(pair)) {
                continue;
            }
            NearMisses misses = new NearMisses(draft, random);

            misses.measure(pair);
            while (misses.hasNext()) {
                DraftRoute route = draft.route(misses.next());
                int pickupGap = misses.pickupGap(route.vehicle);
                assertThat(route.kind.mayTake(pair)).isTrue();
                assertThat(pickupGap).isBetween(route.kind.pinned, route.size());
                assertThat(misses.deliveryGap(route.vehicle)).isBetween(pickupGap, route.size());
            }
            IntList queue = ruin.makeRoomFor(pair);

            assertThat(queue.toArray()).doesNotHaveDuplicates();
            assertThat(queue.indexOf(pair) >= 0).isEqualTo(draft.vehicleOf(pair) == Draft.NONE);
            Invariants.assertConsistent(draft.snapshot(), pins);
            ruins++;
        }
        assertThat(ruins).isGreaterThan(30);
    }

    private static Request pair(String id, int from, long pickupTime, int to, long deliveryTime) {
        return Request.pair(
                        Stop.at(id + "-pickup", from).window(pickupTime, pickupTime + 2),
                        Stop.at(id + "-delivery", to).window(deliveryTime, deliveryTime + 2))
                .amount(1)
                .build();
    }
}
