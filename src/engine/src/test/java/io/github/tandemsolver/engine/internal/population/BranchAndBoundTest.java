package io.github.tandemsolver.engine.internal.population;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
    private static final int REQUESTS = 8;
    private static final int VEHICLES = 3;

    /** The prices are random, since the bound must hold for any. */
    @Test
    void findsWhatTryingEveryChoiceOfRoutesFinds() {
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Draft draft =
                    new Draft(new IndexedProblem(Plan.empty(RandomProblems.plain(seed, 0, REQUESTS))), new Effort());
            List<Tour> tours =
                    Stream.generate(() -> randomTour(draft, random)).limit(14).toList();
            double typical =
                    tours.stream().mapToLong(tour -> tour.cost).average().orElseThrow();
            double[] forfeits = random.longs(REQUESTS, 1, 2 * (long) typical)
                    .asDoubleStream()
                    .toArray();
            double[] duals = new double[REQUESTS + 2];
            Arrays.setAll(duals, i -> random.nextDouble() * (i < REQUESTS ? forfeits[i] / 2 : -typical / 10));
            List<Column> columns =
                    tours.stream().map(tour -> new Column(tour, REQUESTS, 1)).toList();
            columns.forEach(column -> column.price(duals));
            List<Column> sorted = columns.stream()
                    .sorted(Comparator.comparingDouble(column -> column.reducedCost))
                    .toList();
            boolean[] wanted = new boolean[REQUESTS];
            Arrays.fill(wanted, true);
            int[] vehicles = {VEHICLES, VEHICLES};
            double least = IntStream.range(0, 1 << tours.size())
                    .filter(set -> Integer.bitCount(set) <= VEHICLES)
                    .mapToDouble(set -> costOf(
                            IntStream.range(0, tours.size())
                                    .filter(i -> (set >> i & 1) == 1)
                                    .mapToObj(tours::get)
                                    .toList(),
                            forfeits))
                    .min()
                    .orElseThrow();

            List<Tour> found =
                    new BranchAndBound(sorted, duals, wanted, forfeits, vehicles).cheaperThan(1e15, new Effort());

            assertThat(found).hasSizeLessThanOrEqualTo(VEHICLES);
            assertThat(costOf(found, forfeits)).as("seed %d", seed).isEqualTo(least);
            assertThat(new BranchAndBound(sorted, duals, wanted, forfeits, vehicles).cheaperThan(least, new Effort()))
                    .isEmpty();
        }
    }

    private static Tour randomTour(Draft draft, SplittableRandom random) {
        draft.assign(
                0,
                random.ints(random.nextInt(1, 6), 0, REQUESTS)
                        .distinct()
                        .map(StopTable::first)
                        .toArray());
        return draft.route(0).freeze();
    }

    /** Infinite if two routes share a request. */
    private static double costOf(List<Tour> tours, double[] forfeits) {
        int[] visits = new int[REQUESTS];
        tours.forEach(tour -> Arrays.stream(tour.requests()).forEach(request -> visits[request]++));
        return tours.stream().mapToLong(tour -> tour.cost).sum()
                + IntStream.range(0, REQUESTS)
                        .mapToDouble(request -> visits[request] == 0
                                ? forfeits[request]
                                : visits[request] == 1 ? 0 : Double.POSITIVE_INFINITY)
                        .sum();
    }
}
