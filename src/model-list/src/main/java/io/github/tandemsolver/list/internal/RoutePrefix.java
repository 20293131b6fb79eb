package io.github.tandemsolver.list.internal;

import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vehicle and its stops up to one visit. Immutable, and linked, so that a route's prefixes take linear time and room. */
public final class RoutePrefix {
    private final Vehicle vehicle;
    private final @Nullable RoutePrefix before;
    private final Stop last;
    private final int lastPosition;
    private final int hash;

    public RoutePrefix(Vehicle vehicle, @Nullable RoutePrefix before, Stop last) {
        this.vehicle = vehicle;
        this.before = before;
        this.last = last;
        lastPosition = before == null ? 0 : before.lastPosition + 1;
        hash = 31 * (before == null ? vehicle.hashCode() : before.hash) + last.hashCode();
    }

    /** Whether this is still the prefix of a visit that has this vehicle and this prefix before it. */
    @SuppressWarnings("ReferenceEquality")
    public boolean continues(Vehicle driver, @Nullable RoutePrefix earlier) {
        return vehicle.equals(driver) && before == earlier;
    }

    public int lastPosition() {
        return lastPosition;
    }

    Vehicle vehicle() {
        return vehicle;
    }

    List<Stop> stops() {
        Stop[] stops = new Stop[lastPosition + 1];
        for (RoutePrefix prefix = this; prefix != null; prefix = prefix.before) {
            stops[prefix.lastPosition] = prefix.last;
        }
        return List.of(stops);
    }

    /** Nearly always takes constant time: the hashes differ, or the two share what comes before. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof RoutePrefix that) || hash != that.hash || !vehicle.equals(that.vehicle)) {
            return false;
        }
        RoutePrefix mine = this;
        RoutePrefix theirs = that;
        while (mine != theirs) {
            if (mine == null || theirs == null || !mine.last.equals(theirs.last)) {
                return false;
            }
            mine = mine.before;
            theirs = theirs.before;
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Route.of(vehicle, stops()).toString();
    }
}
