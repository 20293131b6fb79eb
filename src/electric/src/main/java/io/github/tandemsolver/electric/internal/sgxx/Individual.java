package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of valid trips, suppliers first, with its schedule. Only deadlines and the driving limit may be broken.
 * Immutable.
 */
final class Individual {
    /** More service, then less distance. */
    static final Comparator<Individual> BY_GOAL =
            Comparator.<Individual>comparingInt(each -> -each.served).thenComparingLong(each -> each.distance);

    final List<Trip> trips;
    final int[] vehicle;
    final long[] start;
    final long distance;
    final int served;
    /** The sum of all lateness and all driving beyond the limit. */
    final long infeasibility;

    private final NumberedProblem network;
    private final int[] holder;
    /** By trip: the lateness of the trips before it. */
    private final long[] lateness;

    private Individual(
            OperatorContext context,
            List<Trip> trips,
            int[] holder,
            @Nullable Individual base,
            Map<Trip, Integer> given) {
        this.trips = trips;
        this.holder = holder;
        network = context.network;
        int size = trips.size();
        vehicle = base == null ? new int[size] : Arrays.copyOf(base.vehicle, size);
        start = base == null ? new long[size] : Arrays.copyOf(base.start, size);
        lateness = base == null ? new long[size + 1] : Arrays.copyOf(base.lateness, size + 1);
        int unchanged = base == null ? 0 : sharedHead(trips, base.trips);
        VehicleAvailability fleet = new VehicleAvailability(context.problem);
        int stops = 0;
        for (int i = 0; i < size; i++) {
            Trip trip = trips.get(i);
            if (i >= unchanged) {
                long goodsReady = goodsReady(i);
                Integer fixed = given.get(trip);
                vehicle[i] = fixed == null ? fleet.choose(trip, goodsReady) : fixed;
                start[i] = Math.max(goodsReady, fleet.readyAt(vehicle[i]));
                lateness[i + 1] = lateness[i] + latenessOf(i);
                context.effort.add(fleet.used() + 2 * trip.size);
            }
            fleet.drive(vehicle[i], trip, start[i]);
            stops += trip.size;
        }
        context.effort.add(20 + 3 * size + context.problem.vehicles() / 4);
        served = stops / 2;
        distance = OperatorContext.distanceOf(trips);
        infeasibility = lateness[size] + fleet.overtime();
    }

    /** Schedules whole requests in the trips' order, but suppliers first. Null if a trip is invalid or in a loop. */
    static @Nullable Individual of(OperatorContext context, List<Trip> trips) {
        return build(context, trips, null, Map.of());
    }

    /** The same, on vehicles that are given. */
    static @Nullable Individual of(OperatorContext context, List<Trip> trips, Map<Trip, Integer> vehicles) {
        return build(context, trips, null, vehicles);
    }

    /** The same, but the trips before the first change keep their schedule. */
    @Nullable
    Individual changedTo(OperatorContext context, List<Trip> changed) {
        return build(context, changed, this, Map.of());
    }

    boolean isFeasible() {
        return infeasibility == 0;
    }

    /** The index of the stop's trip, or minus one. */
    int tripOf(int stop) {
        return holder[stop];
    }

    boolean serves(int request) {
        return holder[NumberedProblem.pickupOf(request)] >= 0;
    }

    boolean isLate(int request) {
        return serves(request) && deliveryTime(request) > network.deadline(request);
    }

    /** In the order of the sequence. */
    int[] lateRequests() {
        return IntStream.range(0, trips.size())
                .filter(i -> lateness[i + 1] > lateness[i])
                .flatMap(i -> Arrays.stream(trips.get(i).stops()))
                .filter(stop -> !NumberedProblem.isPickup(stop))
                .map(NumberedProblem::requestOf)
                .filter(this::isLate)
                .toArray();
    }

    boolean isCloneOf(Individual other) {
        return distance == other.distance
                && trips.size() == other.trips.size()
                && IntStream.range(0, trips.size())
                        .allMatch(i -> Arrays.equals(
                                trips.get(i).stops(), other.trips.get(i).stops()));
    }

    ElectricPlan toPlan() {
        return ElectricPlan.of(
                network.source,
                IntStream.range(0, trips.size())
                        .mapToObj(i -> new ElectricTour(
                                vehicle[i],
                                start[i],
                                Arrays.stream(trips.get(i).stops())
                                        .mapToObj(network::stop)
                                        .toList()))
                        .toList());
    }

    private static @Nullable Individual build(
            OperatorContext context, List<Trip> trips, @Nullable Individual base, Map<Trip, Integer> vehicles) {
        for (Trip trip : trips) {
            if (!trip.valid) {
                return null;
            }
        }
        List<Trip> sequence = SuppliersFirst.order(context, trips);
        return sequence == null ? null : new Individual(context, sequence, context.holders(sequence), base, vehicles);
    }

    @SuppressWarnings("ReferenceEquality")
    private static int sharedHead(List<Trip> one, List<Trip> other) {
        int shared = 0;
        while (shared < one.size() && shared < other.size() && one.get(shared) == other.get(shared)) {
            shared++;
        }
        return shared;
    }

    private long deliveryTime(int request) {
        int stop = NumberedProblem.deliveryOf(request);
        Trip trip = trips.get(holder[stop]);
        return start[holder[stop]] + trip.arrivalAt(trip.positionOf(stop));
    }

    private long goodsReady(int index) {
        Trip trip = trips.get(index);
        long ready = 0;
        for (int position = 1; position <= trip.size; position++) {
            int supplier = holder[NumberedProblem.pickupOf(NumberedProblem.requestOf(trip.stopAt(position)))];
            if (supplier != index) {
                ready = Math.max(ready, start[supplier] + trips.get(supplier).duration);
            }
        }
        return ready;
    }

    private long latenessOf(int index) {
        Trip trip = trips.get(index);
        long sum = 0;
        for (int position = 1; start[index] > trip.latestStart() && position <= trip.size; position++) {
            int stop = trip.stopAt(position);
            long late = start[index] + trip.arrivalAt(position) - network.deadline(NumberedProblem.requestOf(stop));
            // The cap keeps the sum over all requests from overflowing.
            sum += NumberedProblem.isPickup(stop) ? 0 : Math.max(0, Math.min(late, ElectricProblem.NO_LIMIT));
        }
        return sum;
    }
}
