package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.engine.internal.collection.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Algorithm 6: the order in which trips get their vehicles. */
final class Sequencing {
    /** How often a new individual's next trip is chosen by tightness, and not at random. */
    static final double TIGHTNESS_RATE = 0.8;

    private Sequencing() {}

    /** Null if a trip is invalid. The trips must have no loop. */
    static @Nullable Individual schedule(OperatorContext context, List<Trip> trips, double tightnessRate) {
        DependenceForest forest = new DependenceForest(context, trips);
        long[] tightness = tightness(trips, forest);
        int[] awaited = new int[trips.size()];
        Arrays.setAll(awaited, trip -> forest.suppliersOf(trip).size());
        IntList roots = IntList.of(IntStream.range(0, awaited.length)
                .filter(trip -> awaited[trip] == 0)
                .toArray());
        List<Trip> sequence = new ArrayList<>();
        while (!roots.isEmpty()) {
            context.effort.add(15 + roots.size() / 2);
            int trip = roots.swapRemove(
                    context.random.nextDouble() < tightnessRate
                            ? tightest(roots, tightness)
                            : context.random.nextInt(roots.size()));
            sequence.add(trips.get(trip));
            for (int customer : forest.customersOf(trip).toArray()) {
                if (--awaited[customer] == 0) {
                    roots.add(customer);
                }
            }
        }
        if (sequence.size() < trips.size()) {
            throw new IllegalStateException("Trips that wait for each other cannot be scheduled.");
        }
        return Individual.of(context, sequence);
    }

    /**
     * By trip: its latest start that is in time for itself and for all that wait for it. The paper finds the tightest
     * trip and walks back along its longest chain; that ends at the root with the least of these values.
     */
    static long[] tightness(List<Trip> trips, DependenceForest forest) {
        long[] latest = trips.stream().mapToLong(Trip::latestStart).toArray();
        int[] open = new int[latest.length];
        Arrays.setAll(open, trip -> forest.customersOf(trip).size());
        IntList ready = IntList.of(
                IntStream.range(0, open.length).filter(trip -> open[trip] == 0).toArray());
        while (!ready.isEmpty()) {
            int trip = ready.swapRemove(0);
            for (int supplier : forest.suppliersOf(trip).toArray()) {
                latest[supplier] = Math.min(latest[supplier], latest[trip] - trips.get(supplier).duration);
                if (--open[supplier] == 0) {
                    ready.add(supplier);
                }
            }
        }
        return latest;
    }

    private static int tightest(IntList roots, long[] tightness) {
        int best = 0;
        for (int i = 1; i < roots.size(); i++) {
            best = tightness[roots.get(i)] < tightness[roots.get(best)] ? i : best;
        }
        return best;
    }
}
