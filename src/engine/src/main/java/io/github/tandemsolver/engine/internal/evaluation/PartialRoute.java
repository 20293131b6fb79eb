package io.github.tandemsolver.engine.internal.evaluation;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.schedule.Timetable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A route up to some point, with the reloads chosen so far. Its times know neither breaks nor rides, so they and its cost are lower
 * bounds. Its methods drive on.
 */
final class PartialRoute {
    /** The reload that loads the present trip, or null for the start. */
    @Nullable
    Stop reload;

    /** The leg of that reload. */
    int leg;

    /** The route up to the reload before. */
    @Nullable
    PartialRoute before;

    /** Whether the trip is loaded already, and the figures below count from where the vehicle is next free. */
    boolean isUnderWay;

    int reloads;

    /** Of the reloads' detours and of lateness. */
    long cost;

    /** No route that begins like this one adds less. */
    long bound;

    /** The earliest. */
    long time;

    /** The time since the departure without waiting. */
    long elapsed;

    long latestDeparture;
    long travelTime;
    long distance;
    int location;

    void copy(PartialRoute other) {
        reloads = other.reloads;
        cost = other.cost;
        time = other.time;
        elapsed = other.elapsed;
        latestDeparture = other.latestDeparture;
        travelTime = other.travelTime;
        distance = other.distance;
        location = other.location;
    }

    void drive(Vehicle vehicle, int to) {
        long duration = vehicle.travelTime(location, to);
        time += duration;
        elapsed += duration;
        travelTime += duration;
        distance += vehicle.distance(location, to);
        location = to;
    }

    /** Tells whether that is in time. */
    boolean work(Stop stop, List<TimeWindow> windows, long duration) {
        TimeWindow window = Timetable.firstOpen(windows, time);
        if (window == null) {
            return false;
        }
        time = Math.max(time, window.open());
        cost += Prices.LATENESS.of(stop, time);
        latestDeparture =
                Math.min(latestDeparture, windows.get(windows.size() - 1).close() - elapsed);
        time += duration;
        elapsed += duration;
        return true;
    }

    long shortestDuty() {
        return Math.max(elapsed, time - latestDeparture);
    }
}
