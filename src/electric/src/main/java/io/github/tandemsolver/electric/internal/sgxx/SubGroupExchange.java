package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SGXX and the rest of Algorithm 5: one parent's limbs around the other's body, made whole again. */
final class SubGroupExchange {
    private final OperatorContext context;
    private final Demand demand;
    private final Removal removal;
    private final Insertion insertion;

    SubGroupExchange(OperatorContext context, Demand demand) {
        this.context = context;
        this.demand = demand;
        removal = new Removal(context);
        insertion = new Insertion(context, demand);
    }

    /** The trips of a child, or null if it misses too much. The cuts are shares of each sequence, from 0 to below 1. */
    @Nullable
    List<Trip> child(Individual limbs, Individual body, double firstCut, double secondCut) {
        List<Trip> trips = exchange(limbs.trips, body.trips, firstCut, secondCut);
        if (missesTooMuch(trips)) {
            return null;
        }
        removal.breakLoops(trips);
        removal.removeDuplicates(trips);
        // A delivery that lost the pickup on its own trip now waits for the other copy.
        removal.breakLoops(trips);
        return insertion.complete(trips);
    }

    static List<Trip> exchange(List<Trip> limbs, List<Trip> body, double firstCut, double secondCut) {
        List<Trip> trips = new ArrayList<>(limbs.subList(0, at(firstCut, limbs)));
        trips.addAll(body.subList(at(firstCut, body), at(secondCut, body)));
        trips.addAll(limbs.subList(at(secondCut, limbs), limbs.size()));
        return trips;
    }

    private static int at(double cut, List<Trip> trips) {
        return (int) (cut * (trips.size() + 1));
    }

    private boolean missesTooMuch(List<Trip> trips) {
        int[] holder = context.holders(trips);
        int pickups = 0;
        int deliveries = 0;
        for (int request : demand.required) {
            pickups += holder[NumberedProblem.pickupOf(request)] < 0 ? 1 : 0;
            deliveries += holder[NumberedProblem.deliveryOf(request)] < 0 ? 1 : 0;
        }
        return Math.max(pickups, deliveries) > Math.sqrt(context.network.requests);
    }
}
