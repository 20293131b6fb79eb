package io.github.tandemsolver.engine.internal.schedule;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What follows from a route's order alone: legs, work times and loads. Leg {@code i} leads to stop {@code i}. */
final class Itinerary {
    private @Nullable Vehicle vehicle;
    private long[] loads = new long[0];
    private int dimensions;

    Stop[] stops = new Stop[0];
    int size;
    long[] travel = new long[0];
    long[] setup = new long[0];
    long[] service = new long[0];
    boolean hasRideLimit;
    long totalTravelTime;
    long totalDistance;
    long totalCost;

    void load(Vehicle vehicle, Stop[] stops, int size) {
        this.vehicle = vehicle;
        this.stops = stops;
        this.size = size;
        if (travel.length <= size) {
            travel = new long[2 * size + 1];
            setup = new long[travel.length];
            service = new long[travel.length];
        }
        hasRideLimit = false;
        totalTravelTime = 0;
        totalDistance = 0;
        totalCost = size == 0 ? 0 : vehicle.fixedCost();
        travel[0] = 0;
        dimensions = vehicle.capacity().dimensions();
        int from = vehicle.start();
        for (int i = 0; i < size; i++) {
            Stop stop = stops[i];
            Request request = stop.request();
            drive(vehicle, i, from, stop.location());
            setup[i] = stop.location() == from ? 0 : stop.setup(vehicle);
            service[i] = stop.service(vehicle);
            totalCost += vehicle.costPerWorkTime() * work(i);
            hasRideLimit |= request.maxRideTime() != Request.NO_LIMIT;
            dimensions = Math.max(
                    dimensions,
                    Math.max(
                            request.pickedUp().dimensions(), request.delivered().dimensions()));
            from = stop.location();
        }
        if (size > 0) {
            drive(vehicle, size, from, vehicle.end());
        }
        computeLoads();
    }

    Vehicle vehicle() {
        return requireNonNull(vehicle, "No route is loaded.");
    }

    long work(int stop) {
        return setup[stop] + service[stop];
    }

    boolean hasSkills() {
        for (int i = 0; i < size; i++) {
            if (!hasSkillsFor(i)) {
                return false;
            }
        }
        return true;
    }

    boolean hasSkillsFor(int stop) {
        Set<String> needed = stops[stop].request().skills();
        return needed.isEmpty() || vehicle().skills().containsAll(needed);
    }

    boolean isDrivable() {
        for (int leg = 0; vehicle().travel().hasUndrivableLegs() && leg <= size; leg++) {
            if (!isDrivable(leg)) {
                return false;
            }
        }
        return true;
    }

    boolean isDrivable(int leg) {
        return vehicle()
                .canDrive(
                        leg == 0 ? vehicle().start() : stops[leg - 1].location(),
                        leg == size ? vehicle().end() : stops[leg].location());
    }

    boolean fitsCapacity() {
        for (int leg = 0; leg <= size; leg++) {
            if (!fits(leg, vehicle().capacity())) {
                return false;
            }
        }
        return true;
    }

    boolean fits(int leg, Amount limit) {
        for (int dimension = 0; dimension < Math.min(dimensions, limit.dimensions()); dimension++) {
            if (loads[leg * dimensions + dimension] > limit.get(dimension)) {
                return false;
            }
        }
        return true;
    }

    Amount loadOn(int leg) {
        return Amount.of(Arrays.copyOfRange(loads, leg * dimensions, (leg + 1) * dimensions));
    }

    /** The position of the pickup if this stop is a delivery with a ride limit that follows it; otherwise -1. */
    int rideStart(int stop) {
        Request request = stops[stop].request();
        if (stops[stop].kind() == Stop.Kind.DELIVERY && request.maxRideTime() != Request.NO_LIMIT) {
            for (int i = stop - 1; i >= 0; i--) {
                if (stops[i].equals(request.first())) {
                    return i;
                }
            }
        }
        return -1;
    }

    private void drive(Vehicle vehicle, int leg, int from, int to) {
        travel[leg] = vehicle.travelTime(from, to);
        totalTravelTime += travel[leg];
        totalDistance += vehicle.distance(from, to);
        totalCost += vehicle.cost(from, to);
    }

    private void computeLoads() {
        if (loads.length < (size + 1) * dimensions) {
            loads = new long[travel.length * dimensions];
        }
        for (int dimension = 0; dimension < dimensions; dimension++) {
            long load = 0;
            for (int i = 0; i < size; i++) {
                load += stops[i].loadAtStart(dimension);
            }
            loads[dimension] = load;
            for (int i = 0; i < size; i++) {
                load += stops[i].loadChange(dimension);
                loads[(i + 1) * dimensions + dimension] = load;
            }
        }
    }
}
