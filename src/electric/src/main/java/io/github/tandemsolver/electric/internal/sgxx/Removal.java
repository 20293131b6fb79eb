package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** Takes out the stops that cause loops, and those that are visited twice. Edits the list that it is given. */
final class Removal {
    private static final double RANDOM_RATE = 0.2;

    private final OperatorContext context;

    Removal(OperatorContext context) {
        this.context = context;
    }

    /** In each loop, the trip with the fewest suppliers stops waiting for one of them, until no loop is left. */
    void breakLoops(List<Trip> trips) {
        List<BitSet> loops;
        do {
            DependenceForest forest = new DependenceForest(context, trips);
            loops = Tarjan.loops(forest);
            for (BitSet loop : loops) {
                int waiting = loop.stream()
                        .boxed()
                        .min(Comparator.comparingInt(
                                trip -> forest.suppliersOf(trip).size()))
                        .orElseThrow();
                int[] suppliers = Stops.without(forest.suppliersOf(waiting).toArray(), trip -> !loop.get(trip));
                separate(trips, waiting, suppliers[context.random.nextInt(suppliers.length)]);
            }
        } while (!loops.isEmpty());
    }

    void removeDuplicates(List<Trip> trips) {
        int[] last = context.holders(trips);
        for (int i = 0; i < trips.size(); i++) {
            for (int stop : trips.get(i).stops()) {
                // Without transfers, a delivery may have left either trip with its pickup.
                if (last[stop] != i
                        && trips.get(i).positionOf(stop) > 0
                        && trips.get(last[stop]).positionOf(stop) > 0) {
                    removeOne(trips, stop, i, last[stop], context.random.nextDouble() < RANDOM_RATE);
                }
            }
        }
    }

    /** Takes the stop from one of two trips: either, or the one that gains more. Without transfers its partner goes too. */
    void removeOne(List<Trip> trips, int stop, int one, int other, boolean atRandom) {
        IntPredicate goes =
                each -> each == stop || (!context.problem.allowsTransfers() && each == Stops.partnerOf(stop));
        Trip first = context.without(trips.get(one), goes);
        Trip second = context.without(trips.get(other), goes);
        boolean fromFirst = atRandom
                ? context.random.nextBoolean()
                : trips.get(one).distance - first.distance >= trips.get(other).distance - second.distance;
        trips.set(fromFirst ? one : other, fromFirst ? first : second);
    }

    private void separate(List<Trip> trips, int waiting, int supplier) {
        Trip customer = trips.get(waiting);
        Trip source = trips.get(supplier);
        IntPredicate handedOver = pickup -> NumberedProblem.isPickup(pickup)
                && source.positionOf(pickup) > 0
                && customer.positionOf(pickup) < 0
                && customer.positionOf(Stops.partnerOf(pickup)) > 0;
        trips.set(waiting, context.without(customer, stop -> handedOver.test(Stops.partnerOf(stop))));
        trips.set(supplier, context.without(source, handedOver));
    }
}
