package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts missing stops into trips that the dependence forest allows, or else into new ones. */
final class Insertion {
    private static final double RANDOM_RATE = 0.2;

    private final OperatorContext context;
    private final Demand demand;
    private final TourGeneration tours;

    Insertion(OperatorContext context, Demand demand) {
        this.context = context;
        this.demand = demand;
        tours = new TourGeneration(context);
    }

    /**
     * Makes trips without loops or duplicates serve every required request, and no request by half. Where a detour is
     * shorter than the direct leg, a trip of the result may be invalid.
     */
    List<Trip> complete(List<Trip> given) {
        int[] before = context.holders(given);
        List<Trip> trips = context.shed(
                context.withoutRequests(given, request -> !demand.requires(request) && !isWhole(before, request)));
        int[] holder = context.holders(trips);
        int requests = context.network.requests;
        for (int request :
                context.sample(requests, requests, each -> demand.requires(each) && !isWhole(holder, each))) {
            int[] missing = Stops.without(Stops.of(request), stop -> holder[stop] >= 0);
            // Stop by stop, nearly every request would become a transfer.
            if (missing.length == 2 && (!context.problem.allowsTransfers() || context.random.nextBoolean())) {
                if (!insert(trips, missing, context.random.nextDouble() < RANDOM_RATE)) {
                    trips.addAll(demand.tripsOf(request));
                }
                continue;
            }
            for (int stop : missing) {
                if (!insert(trips, new int[] {stop}, context.random.nextDouble() < RANDOM_RATE)) {
                    trips.add(context.trip(stop));
                }
            }
        }
        return trips;
    }

    /** Puts one stop, or both of a request, into a random trip or the best one. Tells whether any could take it. */
    boolean insert(List<Trip> trips, int[] added, boolean atRandom) {
        BitSet barred = added.length == 1 ? barredFor(trips, added[0]) : new BitSet();
        int chosen = -1;
        Trip best = null;
        long detour = ElectricProblem.NO_LIMIT;
        for (int i : context.sample(trips.size(), trips.size(), trip -> !barred.get(trip))) {
            Trip trip = trips.get(i);
            Trip longer = atRandom
                    ? tours.nearestNeighbour(Stops.with(trip.stops(), 0, added))
                    : cheapest(trip, added, trip.distance + detour);
            if (longer != null) {
                chosen = i;
                best = longer;
                detour = longer.distance - trip.distance;
                if (atRandom) {
                    break;
                }
            }
        }
        if (best != null) {
            trips.set(chosen, best);
        }
        return best != null;
    }

    /** Tries one request that can't be served alone: where a detour is shorter than a leg, it may fit in with others. */
    Individual withOptionalRequest(Individual individual) {
        int[] requests = context.sample(context.network.requests, 1, request -> !individual.serves(request));
        List<Trip> trips = new ArrayList<>(individual.trips);
        if (requests.length == 0 || !insert(trips, Stops.of(requests[0]), false)) {
            return individual;
        }
        Individual fuller = individual.changedTo(context, trips);
        return fuller != null && fuller.isFeasible() ? fuller : individual;
    }

    static boolean isWhole(int[] holder, int request) {
        return holder[NumberedProblem.pickupOf(request)] >= 0 && holder[NumberedProblem.deliveryOf(request)] >= 0;
    }

    private @Nullable Trip cheapest(Trip trip, int[] added, long bound) {
        return added.length == 1
                ? tours.withStop(trip.stops(), added[0], 0, bound)
                : tours.withRequest(trip.stops(), NumberedProblem.requestOf(added[0]), 0, bound);
    }

    /** The trips in which the stop would close a loop. */
    private BitSet barredFor(List<Trip> trips, int stop) {
        int partner = context.holders(trips)[Stops.partnerOf(stop)];
        if (partner < 0) {
            return new BitSet();
        }
        DependenceForest forest = new DependenceForest(context, trips);
        return NumberedProblem.isPickup(stop) ? forest.downstreamOf(partner) : forest.upstreamOf(partner);
    }
}
