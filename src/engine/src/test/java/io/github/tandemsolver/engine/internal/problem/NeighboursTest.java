package io.github.tandemsolver.engine.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    @Test
    void areTheNearestThatMeasuringAllWouldFind() {
        for (int seed = 0; seed < 5; seed++) {
            IndexedProblem problem = new IndexedProblem(Plan.empty(RandomProblems.plain(seed, 60, 80)));
            Matrix distances = problem.source.vehicles().get(0).travel().distances();
            int[] all = problem.source.stops().stream()
                    .mapToInt(problem.stops::indexOf)
                    .toArray();
            assertThat(problem.neighbours.sweep()).containsExactlyInAnyOrder(all);
            for (int stop : all) {
                IntToLongFunction distanceTo =
                        other -> distances.get(problem.stops.location[stop], problem.stops.location[other]);
                int[] nearest = problem.neighbours.nearest(stop, 12);
                assertThat(nearest).startsWith(stop).doesNotHaveDuplicates();
                assertThat(Arrays.stream(nearest).mapToLong(distanceTo).toArray())
                        .isEqualTo(Arrays.stream(all)
                                .mapToLong(distanceTo)
                                .sorted()
                                .limit(12)
                                .toArray());
            }
        }
    }
}
