package io.github.tandemsolver.electric.internal.search;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricStop;
import io.github.tandemsolver.electric.api.ElectricTour;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Each vehicle's trips in their order. Immutable. The vehicles in use are numbered without gaps. */
final class Roster {
    static final Roster EMPTY = new Roster(new Trip[0], new int[0], 0);

    final int size;
    final Trip[] trips;
    final int[] vehicle;
    final int vehicles;
    final long distance;
    final int served;

    /** Takes the trips that have stops, from arrays in the order of their vehicles. */
    Roster(Trip[] slots, int[] vehicleOfSlot, int count) {
        trips = new Trip[count];
        vehicle = new int[count];
        int kept = 0;
        int used = 0;
        int previous = -1;
        int stops = 0;
        long driven = 0;
        for (int slot = 0; slot < count; slot++) {
            if (slots[slot].size > 0) {
                used += vehicleOfSlot[slot] == previous ? 0 : 1;
                previous = vehicleOfSlot[slot];
                trips[kept] = slots[slot];
                vehicle[kept++] = used - 1;
                stops += slots[slot].size;
                driven += slots[slot].distance;
            }
        }
        size = kept;
        vehicles = used;
        distance = driven;
        served = stops / 2;
    }

    /** The plan's whole requests, on their tours in their order. */
    static Roster of(ElectricPlan plan, NumberedProblem network) {
        Set<ElectricStop> visited =
                plan.tours().stream().flatMap(tour -> tour.stops().stream()).collect(Collectors.toSet());
        Trip[] trips = plan.tours().stream()
                .map(tour -> new Trip(
                        network,
                        tour.stops().stream()
                                .filter(stop -> visited.contains(stop.partner()))
                                .mapToInt(network::indexOf)
                                .toArray()))
                .toArray(Trip[]::new);
        return new Roster(
                trips, plan.tours().stream().mapToInt(ElectricTour::vehicle).toArray(), trips.length);
    }

    Roster without(BitSet requests, NumberedProblem network) {
        Trip[] rest = new Trip[size];
        for (int i = 0; i < size; i++) {
            rest[i] = trips[i].without(network, requests);
        }
        return new Roster(rest, vehicle, size);
    }

    boolean isBetterThan(Roster other) {
        return served != other.served ? served > other.served : distance < other.distance;
    }
}
