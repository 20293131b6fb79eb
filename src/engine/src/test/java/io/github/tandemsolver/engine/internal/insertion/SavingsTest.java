package io.github.tandemsolver.engine.internal.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class SavingsTest {
    @Test
    void servesEveryStopWithinTheLimitsAndNeverForMoreThanAVehicleEach() {
        for (int seed = 0; seed < 100; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            int stops = 2 + random.nextInt(60);
            int[] at = random.ints(2L * stops + 2, 0, 100).toArray();
            int uphill = seed % 2;
            Matrix legs = Matrix.of(
                    stops + 1,
                    (a, b) -> Math.abs(at[2 * a] - at[2 * b])
                            + Math.abs(at[2 * a + 1] - at[2 * b + 1])
                            + uphill * Math.max(0, at[2 * b] - at[2 * a]));
            Problem.Builder builder = Problem.builder().objective(Objective.DISTANCE);
            Travel travel = Travel.of(legs);
            long alone = 0;
            for (int i = 1; i <= stops; i++) {
                builder.vehicle(Vehicle.builder("v" + i, travel)
                                .depot(0)
                                .capacity(20, 12)
                                .maxStops(6)
                                .shift(0, 520)
                                .build())
                        .request(Request.single(Stop.at("s" + i, i).service(5))
                                .delivers(random.nextInt(10), random.nextInt(5))
                                .build());
                alone += legs.get(0, i) + legs.get(i, 0);
            }
            Plan empty = Plan.empty(builder.build());
            Draft draft = new Draft(new IndexedProblem(empty), new Effort());
            assertThat(Savings.suits(draft)).isTrue();

            new Savings(draft, draft.problem.kinds.get(0)).build();

            Invariants.assertConsistent(draft.snapshot(), empty);
            assertThat(draft.unserved().toArray()).as("seed %d", seed).isEmpty();
            assertThat(draft.totals().cost()).isLessThanOrEqualTo(stops > 10 ? alone * 2 / 3 : alone);
            // A chain on one-way legs keeps its direction, and so its time.
            assertThat(draft.totals().brokenRoutes()).as("seed %d", seed).isZero();
        }
    }
}
