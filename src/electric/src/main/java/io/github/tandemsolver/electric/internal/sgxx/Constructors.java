package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.engine.internal.collection.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's Algorithms 2 and 3. Both return valid trips without loops that serve every required request. */
final class Constructors {
    /** Keeps the first tours short where capacity is no limit: each new stop orders its tour afresh. */
    private static final double MOST_LOADS = 20;

    private static final int MOST_REFUSALS = 10;

    private final OperatorContext context;
    private final Demand demand;
    private final TourGeneration tours;
    /** The paper's 1 - 1/Q, with Q counted in mean amounts. */
    private final double persistence;

    Constructors(OperatorContext context, Demand demand) {
        this.context = context;
        this.demand = demand;
        tours = new TourGeneration(context);
        double amount = Arrays.stream(demand.required)
                .mapToLong(context.network::amount)
                .average()
                .orElse(1);
        double loads = amount == 0 ? MOST_LOADS : (double) context.problem.capacity() / amount;
        persistence = 1 - 1 / Math.max(2, Math.min(MOST_LOADS, loads));
    }

    List<Trip> either() {
        return context.problem.allowsTransfers() && context.random.nextBoolean() ? withTransfers() : withoutTransfers();
    }

    /** H1: tours of random whole requests. Only a request that no single tour can serve is transferred. */
    List<Trip> withoutTransfers() {
        List<Trip> trips = new ArrayList<>();
        IntList open = IntList.of(demand.required);
        IntList refused = new IntList();
        while (!open.isEmpty()) {
            Trip trip = context.trip();
            do {
                int request = draw(open);
                Trip longer = extended(trip, Stops.of(request));
                if (longer == null) {
                    refused.add(request);
                } else {
                    trip = longer;
                }
            } while (!open.isEmpty() && goesOn());
            trips.add(trip);
        }
        return pack(refused, trips);
    }

    /**
     * H2: tours of mostly pickups or mostly deliveries. A delivery is drawn only once its pickup has a tour, so trips
     * wait only for earlier ones.
     */
    List<Trip> withTransfers() {
        List<Trip> trips = new ArrayList<>();
        IntList pickups = IntList.of(
                Arrays.stream(demand.required).map(NumberedProblem::pickupOf).toArray());
        IntList deliveries = new IntList();
        IntList refused = new IntList();
        while (pickups.size() + deliveries.size() > 0) {
            boolean collects = context.random.nextInt(pickups.size() + deliveries.size()) < pickups.size();
            boolean picksUp = collects;
            Trip trip = context.trip();
            do {
                int stop = draw(deliveries.isEmpty() || (picksUp && !pickups.isEmpty()) ? pickups : deliveries);
                Trip longer = extended(trip, stop);
                if (longer != null) {
                    trip = longer;
                    if (NumberedProblem.isPickup(stop)) {
                        deliveries.add(Stops.partnerOf(stop));
                    }
                } else {
                    refused.add(NumberedProblem.requestOf(stop));
                }
                picksUp = collects == goesOn();
            } while (pickups.size() + deliveries.size() > 0 && goesOn());
            trips.add(trip);
        }
        BitSet again = new BitSet();
        Arrays.stream(refused.toArray()).forEach(again::set);
        List<Trip> kept = context.shed(context.withoutRequests(trips, again::get));
        int[] holder = context.holders(kept);
        return pack(IntList.of(Stops.without(demand.required, request -> Insertion.isWhole(holder, request))), kept);
    }

    /** Adds tours, each with as many of the requests as it will take. */
    private List<Trip> pack(IntList requests, List<Trip> trips) {
        while (!requests.isEmpty()) {
            List<Trip> own = demand.tripsOf(draw(requests));
            trips.addAll(own);
            int last = trips.size() - 1;
            for (int refusals = 0; refusals < MOST_REFUSALS && !requests.isEmpty(); ) {
                int request = draw(requests);
                Trip longer = extended(trips.get(last), Stops.of(request));
                if (longer == null) {
                    requests.add(request);
                    refusals++;
                } else {
                    trips.set(last, longer);
                }
            }
        }
        trips.removeIf(trip -> trip.size == 0);
        return trips;
    }

    private @Nullable Trip extended(Trip trip, int... added) {
        return trip.size > 4 * MOST_LOADS ? null : tours.nearestNeighbour(Stops.with(trip.stops(), 0, added));
    }

    private int draw(IntList from) {
        return from.swapRemove(context.random.nextInt(from.size()));
    }

    private boolean goesOn() {
        return context.random.nextDouble() < persistence;
    }
}
