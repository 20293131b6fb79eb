package io.github.tandemsolver.engine.internal.insertion;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EjectorTest {
    @Test
    void ejectsTheLightestRequestsThatMakeRoom() {
        int ejections = 0;
        for (int seed = 0; seed < 60; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Plan empty = Plan.empty(RandomProblems.plain(seed, 12, seed % 2 * 6));
            Draft draft = new Draft(new IndexedProblem(empty), new Effort());
            Inserter inserter = new Inserter(draft, random);
            IntStream.range(0, draft.problem.requestCount).forEach(request -> inserter.insert(request, 2));
            draft.commit();
            long[] weights = random.longs(draft.problem.requestCount, 1, 50).toArray();
            for (int request : draft.unserved().toArray()) {
                if (!inserter.insert(request, 2)) {
                    long lightest = lightestByTryingAll(draft, request, weights);
                    long before = weightOfUnserved(draft, weights) - weights[request];
                    assertThat(new Ejector(draft, random).insert(request, weights))
                            .isEqualTo(lightest != Long.MAX_VALUE);
                    if (lightest != Long.MAX_VALUE) {
                        assertThat(weightOfUnserved(draft, weights) - before).isEqualTo(lightest);
                        Invariants.assertConsistent(draft.snapshot(), empty);
                        assertThat(draft.totals().brokenRoutes()).isZero();
                        ejections++;
                    }
                }
                draft.rollback();
            }
        }
        assertThat(ejections).isGreaterThan(50);
    }

    private static long lightestByTryingAll(Draft draft, int request, long[] weights) {
        RouteScanner scanner = new RouteScanner(draft, new SplittableRandom(0));
        long lightest = Long.MAX_VALUE;
        for (Tour tour : draft.snapshot().tours()) {
            for (int one : tour.requests()) {
                for (int other : tour.requests()) {
                    draft.remove(one);
                    draft.remove(other);
                    if (scanner.scan(draft.route(tour.vehicle), request, RouteScanner.UNLIMITED)) {
                        lightest = Math.min(lightest, weights[one] + (one == other ? 0 : weights[other]));
                    }
                    draft.rollback();
                }
            }
        }
        return lightest;
    }

    private static long weightOfUnserved(Draft draft, long[] weights) {
        return Arrays.stream(draft.unserved().toArray())
                .mapToLong(request -> weights[request])
                .sum();
    }
}
