package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** R1 to R5. Each proposes sequences of trips in which a late request might be on time; some may prove invalid. */
final class RepairOperators {
    static final int COUNT = 5;

    /** Of the cuts, requests, stops or trips that an operator could try. */
    private static final int SAMPLE = 8;

    private final OperatorContext context;
    private final Demand demand;
    private final TourGeneration tours;

    RepairOperators(OperatorContext context, Demand demand) {
        this.context = context;
        this.demand = demand;
        tours = new TourGeneration(context);
    }

    /** The operators are numbered from 1, as in the paper. */
    List<List<Trip>> propose(int operator, Individual individual, int late) {
        return switch (operator) {
            case 1 -> hasIdleVehicle(individual, late) ? splits(individual, late) : List.of();
            case 2 -> reunions(individual, late);
            case 3 -> swaps(individual, late);
            case 4 -> hasIdleVehicle(individual, late) ? List.of() : ownTrip(individual, late);
            default -> relocations(individual, late);
        };
    }

    /** R1: the trip's requests on two trips, cut in the order of their stops, or with the late one alone. */
    private List<List<Trip>> splits(Individual individual, int late) {
        int index = tripOf(individual, late);
        Trip trip = individual.trips.get(index);
        List<IntPredicate> heads = new ArrayList<>();
        heads.add(stop -> NumberedProblem.requestOf(stop) == late);
        for (int cut : context.sample(trip.size, SAMPLE, position -> position > 0)) {
            heads.add(stop -> Math.max(trip.positionOf(stop), trip.positionOf(Stops.partnerOf(stop))) <= cut);
        }
        List<List<Trip>> proposals = new ArrayList<>();
        for (IntPredicate head : heads) {
            IntPredicate urgent = head.test(NumberedProblem.deliveryOf(late)) ? head : head.negate();
            List<Trip> trips = new ArrayList<>(individual.trips);
            trips.set(index, context.without(trip, urgent));
            trips.add(index, context.without(trip, urgent.negate()));
            proposals.add(trips);
        }
        return proposals;
    }

    /** R2: undoes the transfers from a supplier, by moving their deliveries to it or their pickups from it. */
    private List<List<Trip>> reunions(Individual individual, int late) {
        int index = tripOf(individual, late);
        int[] transferred = Stops.without(
                individual.trips.get(index).stops(),
                stop -> NumberedProblem.isPickup(stop) || individual.tripOf(Stops.partnerOf(stop)) == index);
        List<List<Trip>> proposals = new ArrayList<>();
        Arrays.stream(transferred)
                .map(stop -> individual.tripOf(Stops.partnerOf(stop)))
                .distinct()
                .limit(SAMPLE)
                .forEach(supplier -> {
                    int[] deliveries =
                            Stops.without(transferred, stop -> individual.tripOf(Stops.partnerOf(stop)) != supplier);
                    shift(individual, deliveries, index, supplier, proposals);
                    shift(
                            individual,
                            Arrays.stream(deliveries).map(Stops::partnerOf).toArray(),
                            supplier,
                            index,
                            proposals);
                });
        return proposals;
    }

    private void shift(Individual individual, int[] stops, int from, int to, List<List<Trip>> proposals) {
        Trip target = individual.trips.get(to);
        for (int stop : stops) {
            target = tours.withStop(target.stops(), stop, 0, Long.MAX_VALUE);
            if (target == null) {
                return;
            }
        }
        List<Trip> trips = new ArrayList<>(individual.trips);
        trips.set(from, context.without(trips.get(from), stop -> Stops.indexOf(stops, stop) >= 0));
        trips.set(to, target);
        proposals.add(trips);
    }

    /**
     * R3: joins another trip that leaves in time, at the cost of a request that it picks up and that is due later. Both get
     * their cheapest gaps: in each other's very places they would nearly always break the range or a deadline.
     */
    private List<List<Trip>> swaps(Individual individual, int late) {
        NumberedProblem network = context.network;
        int home = tripOf(individual, late);
        IntPredicate isHost = startsInTime(individual, late).and(trip -> trip != home);
        List<List<Trip>> proposals = new ArrayList<>();
        for (int other : context.sample(
                network.requests,
                SAMPLE,
                request -> network.deadline(request) > network.deadline(late)
                        && isHost.test(individual.tripOf(NumberedProblem.pickupOf(request))))) {
            int host = individual.tripOf(NumberedProblem.pickupOf(other));
            List<Trip> rest = context.withoutRequests(individual.trips, request -> request == late || request == other);
            Trip urgent = tours.withRequest(rest.get(host).stops(), late, individual.start[host], Long.MAX_VALUE);
            if (urgent != null) {
                rest.set(host, urgent);
                proposals.addAll(rehoused(individual, rest, other, home));
            }
        }
        return proposals;
    }

    /** The displaced request on the trip that the late one left, or else on its own; and on trips that are in time for it. */
    private List<List<Trip>> rehoused(Individual individual, List<Trip> rest, int displaced, int vacated) {
        List<List<Trip>> proposals = placements(individual, rest, displaced, SAMPLE);
        Trip longer = tours.withRequest(rest.get(vacated).stops(), displaced, 0, Long.MAX_VALUE);
        if (longer != null) {
            proposals.add(replaced(rest, vacated, longer));
        } else if (demand.requires(displaced)) {
            proposals.add(Stream.concat(rest.stream(), demand.tripsOf(displaced).stream())
                    .toList());
        }
        return proposals;
    }

    /** R4: a trip of its own, and a new schedule. */
    private List<List<Trip>> ownTrip(Individual individual, int late) {
        List<Trip> trips = context.withoutRequests(individual.trips, request -> request == late);
        trips.addAll(demand.tripsOf(late));
        Individual rescheduled = demand.requires(late) ? Sequencing.schedule(context, trips, 1) : null;
        return rescheduled == null ? List.of() : List.of(rescheduled.trips);
    }

    /** R5: M1 to M5 on the delivery, and the whole request in trips that start before its deadline. */
    private List<List<Trip>> relocations(Individual individual, int late) {
        int delivery = NumberedProblem.deliveryOf(late);
        IntPredicate startsInTime = startsInTime(individual, late);
        List<List<Trip>> proposals = new ArrayList<>();
        for (int other : context.sample(
                context.network.depot,
                SAMPLE / 2,
                stop -> stop != delivery && startsInTime.test(individual.tripOf(stop)))) {
            for (Move move : Move.all(context, individual, delivery, other)) {
                List<Trip> trips = move.trips(context);
                if (trips != null) {
                    proposals.add(trips);
                }
            }
        }
        List<Trip> rest = context.withoutRequests(individual.trips, request -> request == late);
        proposals.addAll(placements(individual, rest, late, 4 * SAMPLE));
        return proposals;
    }

    /** The whole request in each of a sample of trips, which have the places and starts that they had in the individual. */
    private List<List<Trip>> placements(Individual individual, List<Trip> rest, int request, int most) {
        List<List<Trip>> proposals = new ArrayList<>();
        for (int index : context.sample(rest.size(), most, startsInTime(individual, request))) {
            Trip longer = tours.withRequest(rest.get(index).stops(), request, individual.start[index], Long.MAX_VALUE);
            if (longer != null) {
                proposals.add(replaced(rest, index, longer));
            }
        }
        return proposals;
    }

    private IntPredicate startsInTime(Individual individual, int request) {
        return trip -> trip >= 0 && individual.start[trip] <= context.network.deadline(request);
    }

    private static List<Trip> replaced(List<Trip> trips, int index, Trip trip) {
        List<Trip> changed = new ArrayList<>(trips);
        changed.set(index, trip);
        return changed;
    }

    /** Whether a vehicle neither drives nor recharges at some time during the request's trip. */
    private boolean hasIdleVehicle(Individual individual, int late) {
        int index = tripOf(individual, late);
        long from = individual.start[index];
        long until = from + individual.trips.get(index).duration;
        long[] idle = new long[context.problem.vehicles()];
        Arrays.fill(idle, until - from);
        for (int i = 0; i < individual.trips.size(); i++) {
            Trip trip = individual.trips.get(i);
            long charged = individual.start[i] + trip.duration + trip.recharge;
            idle[individual.vehicle[i]] -= Math.max(0, Math.min(until, charged) - Math.max(from, individual.start[i]));
        }
        return Arrays.stream(idle).anyMatch(time -> time > 0);
    }

    private static int tripOf(Individual individual, int request) {
        return individual.tripOf(NumberedProblem.deliveryOf(request));
    }
}
