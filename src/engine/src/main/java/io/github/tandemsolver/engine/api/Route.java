package io.github.tandemsolver.engine.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The stops of one vehicle in their order. It may break rules: {@link #schedule()} tells. */
public final class Route {
    private final Vehicle vehicle;
    private final List<Stop> stops;
    private final int pinned;

    private final @Nullable Map<Integer, String> reloads;

    private Route(Vehicle vehicle, List<Stop> stops, int pinned, @Nullable Map<Integer, String> reloads) {
        if (pinned < 0 || pinned > stops.size()) {
            throw new IllegalArgumentException("The number of pinned stops (%d) of %s must be between 0 and %d."
                    .formatted(pinned, vehicle, stops.size()));
        }
        this.vehicle = vehicle;
        this.stops = List.copyOf(stops);
        this.pinned = pinned;
        this.reloads = reloads;
    }

    public static Route of(Vehicle vehicle, List<Stop> stops) {
        return new Route(vehicle, stops, 0, null);
    }

    /** This route with its first stops held in place. A pinned pickup keeps its delivery on this vehicle. */
    public Route withPinned(int count) {
        return new Route(vehicle, stops, count, reloads);
    }

    /**
     * This route with exactly these reloads, to judge it as it was written down. Otherwise its schedule has the cheapest that
     * are valid. A solver always chooses them itself.
     *
     * @param idsByLeg leg {@code i} leads to stop {@code i}
     */
    public Route withReloads(Map<Integer, String> idsByLeg) {
        return new Route(vehicle, stops, pinned, vehicle.checkedReloads(idsByLeg, stops.size() + 1));
    }

    Route drivenBy(Vehicle equal) {
        return new Route(equal, stops, pinned, reloads);
    }

    public Vehicle vehicle() {
        return vehicle;
    }

    public List<Stop> stops() {
        return stops;
    }

    /** How many leading stops are held in place. */
    public int pinned() {
        return pinned;
    }

    /** Works out times, loads, costs and violations, anew on each call. */
    public Schedule schedule() {
        return new Schedule(vehicle, stops, reloads);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route route
                && vehicle.equals(route.vehicle)
                && stops.equals(route.stops)
                && pinned == route.pinned
                && Objects.equals(reloads, route.reloads);
    }

    @Override
    public int hashCode() {
        return Objects.hash(vehicle, stops, pinned);
    }

    @Override
    public String toString() {
        return vehicle + ": " + stops.stream().map(Stop::id).collect(Collectors.joining(" "));
    }
}
