package io.github.tandemsolver.engine.internal.schedule;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lower bounds on the legs of a route, for matrices in which a way round other stops can beat the direct leg. */
public final class ShortestTrips {
    /** Matrix entries to read in all, about a second's worth. After that the bounds get weaker but still hold. */
    private static final long BUDGET = 300_000_000;

    private final int[] places;
    private final Map<Terminal, long[]> terminals = new HashMap<>();
    private final BitSet shared = new BitSet();
    private long entriesRead;

    public ShortestTrips(Problem problem) {
        List<Stop> reloads = problem.vehicles().stream()
                .flatMap(vehicle -> vehicle.reloads().stream())
                .toList();
        reloads.forEach(reload -> shared.set(reload.location()));
        places = Stream.concat(problem.stops().stream(), reloads.stream())
                .mapToInt(Stop::location)
                .distinct()
                .sorted()
                .toArray();
        Set<Integer> seen =
                problem.vehicles().stream().map(Vehicle::start).collect(Collectors.toCollection(HashSet::new));
        problem.stops().stream()
                .map(Stop::location)
                .filter(location -> !seen.add(location))
                .forEach(shared::set);
    }

    /** Whether a vehicle can be at a stop's location before it, and so save the setup. */
    public boolean isShared(int location) {
        return shared.get(location);
    }

    /** For each leg of the route, a travel time that no way between its ends can beat. */
    public long[] travelTimes(Vehicle vehicle, Stop[] stops) {
        return legs(vehicle, stops, List.of(vehicle.travel().durations(), vehicle.speedFactor()), vehicle::travelTime);
    }

    /** For each leg of the route, a distance that no way between its ends can beat. */
    public long[] distances(Vehicle vehicle, Stop[] stops) {
        return legs(vehicle, stops, vehicle.travel().distances(), vehicle::distance);
    }

    /** False only if every way from the vehicle's start over the stops to its end has a leg that cannot be driven. */
    public boolean canReach(Vehicle vehicle, Stop[] stops) {
        return !vehicle.travel().hasUndrivableLegs()
                || Arrays.stream(legs(
                                vehicle, stops, vehicle.travel(), (from, to) -> vehicle.canDrive(from, to) ? 0 : 1))
                        .allMatch(undrivable -> undrivable == 0);
    }

    private long[] legs(Vehicle vehicle, Stop[] stops, Object measure, Matrix.Entries length) {
        long[] fromStart = terminals.computeIfAbsent(
                new Terminal(measure, vehicle.start(), true), start -> dijkstra(start.location, -1, length));
        long[] toEnd = terminals.computeIfAbsent(
                new Terminal(measure, vehicle.end(), false),
                end -> dijkstra(end.location, -1, (a, b) -> length.get(b, a)));
        long[] legs = new long[stops.length + 1];
        legs[0] = fromStart[indexOf(stops[0])];
        for (int i = 1; i < stops.length; i++) {
            legs[i] = dijkstra(stops[i - 1].location(), indexOf(stops[i]), length)[indexOf(stops[i])];
        }
        legs[stops.length] = toEnd[indexOf(stops[stops.length - 1])];
        return legs;
    }

    private int indexOf(Stop stop) {
        return Arrays.binarySearch(places, stop.location());
    }

    /** Stops at the target, or when the budget is spent; places not reached by then get the frontier's length. */
    private long[] dijkstra(int origin, int target, Matrix.Entries length) {
        long[] shortest = Arrays.stream(places)
                .mapToLong(place -> length.get(origin, place))
                .toArray();
        boolean[] settled = new boolean[places.length];
        for (int round = 0; round < places.length; round++) {
            int nearest = -1;
            for (int i = 0; i < places.length; i++) {
                if (!settled[i] && (nearest < 0 || shortest[i] < shortest[nearest])) {
                    nearest = i;
                }
            }
            long frontier = shortest[nearest];
            if (nearest == target || entriesRead > BUDGET) {
                return Arrays.stream(shortest)
                        .map(way -> Math.min(way, frontier))
                        .toArray();
            }
            settled[nearest] = true;
            entriesRead += places.length;
            for (int i = 0; i < places.length; i++) {
                if (!settled[i]) {
                    shortest[i] = Math.min(shortest[i], frontier + length.get(places[nearest], places[i]));
                }
            }
        }
        return shortest;
    }

    private record Terminal(Object measure, int location, boolean outbound) {}
}
