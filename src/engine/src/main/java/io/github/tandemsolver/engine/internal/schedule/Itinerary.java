package io.github.tandemsolver.engine.internal.schedule;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What follows from a route's order alone: legs, work times and loads. Leg {@code i} leads to stop {@code i}. */
public final class Itinerary {
    private final OwnRules ownRules = new OwnRules();
    private final Map<Stop, Integer> positions = new HashMap<>();
    private @Nullable Vehicle vehicle;
    private long[] loads = new long[0];
    private int dimensions;

    public Stop[] stops = new Stop[0];
    public int size;
    public long[] travel = new long[0];
    public long[] setup = new long[0];
    public long[] service = new long[0];
    boolean hasRideLimit;
    public long totalTravelTime;
    public long totalDistance;
    public long totalCost;

    public void load(Vehicle vehicle, Stop[] stops, int size) {
        this.vehicle = vehicle;
        this.stops = stops;
        this.size = size;
        if (travel.length <= size) {
            travel = new long[2 * size + 1];
            setup = new long[travel.length];
            service = new long[travel.length];
        }
        positions.clear();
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

    public Vehicle vehicle() {
        return requireNonNull(vehicle, "No route is loaded.");
    }

    long work(int stop) {
        return setup[stop] + service[stop];
    }

    /** Of a stop, of the start (-1) or of the end (the number of stops). */
    public int locationAt(int position) {
        return position < 0 ? vehicle().start() : position == size ? vehicle().end() : stops[position].location();
    }

    /** The position of the request's other stop, or of a single stop itself; -1 if it is not on this route. */
    public int partnerOf(int stop) {
        for (int i = positions.size(); i < size; i++) {
            positions.put(stops[i], i);
        }
        Request request = stops[stop].request();
        return positions.getOrDefault(stops[stop].equals(request.first()) ? request.last() : request.first(), -1);
    }

    public boolean keepsOwnRule() {
        return ownRules.allow(vehicle(), stops, size);
    }

    /** What the vehicle's own cost adds to the distance or the cost. */
    public long extraCost() {
        return ownRules.cost(vehicle(), stops, size);
    }

    /** Replaces the legs' travel times, and drops the setups at locations where another stop might save them. */
    public void assumeBestCase(long[] travelTimes, IntPredicate isSharedLocation) {
        System.arraycopy(travelTimes, 0, travel, 0, size + 1);
        for (int i = 0; i < size; i++) {
            setup[i] = isSharedLocation.test(stops[i].location()) ? 0 : setup[i];
        }
    }

    /** By how much the load on a leg exceeds a limit, summed over the dimensions. */
    public long overload(int leg, Amount limit) {
        long excess = 0;
        for (int dimension = 0; dimension < Math.min(dimensions, limit.dimensions()); dimension++) {
            excess += Math.max(0, loads[leg * dimensions + dimension] - limit.get(dimension));
        }
        return excess;
    }

    public Amount loadOn(int leg) {
        return Amount.of(Arrays.copyOfRange(loads, leg * dimensions, (leg + 1) * dimensions));
    }

    /** The position of the pickup if this stop is a delivery with a ride limit that follows it; otherwise -1. */
    public int rideStart(int stop) {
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
