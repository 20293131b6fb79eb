package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.schedule.ShortestTrips;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

/** A request alone on a vehicle, with each leg as short as any way round other stops could make it. */
public final class BestCase {
    final Vehicle vehicle;
    final Request request;
    final Stop[] stops;
    final ShortestTrips trips;
    private final TimedRoute route = new TimedRoute();
    private boolean isTimed;

    public BestCase(Vehicle vehicle, Request request, ShortestTrips trips) {
        this.vehicle = vehicle;
        this.request = request;
        this.trips = trips;
        stops = request.stops().toArray(Stop[]::new);
    }

    TimedRoute timed() {
        if (!isTimed) {
            load(route).finishTimes();
            isTimed = true;
        }
        return route;
    }

    /** A route of the caller's own, whose times are not worked out yet. */
    TimedRoute timedAnew() {
        return load(new TimedRoute());
    }

    boolean isOnTimeIfReleased() {
        TimedRoute early = timedAnew();
        early.itinerary.earliestDeparture = vehicle.shift().open();
        return early.hasValidTimes();
    }

    private TimedRoute load(TimedRoute into) {
        into.load(vehicle, stops, stops.length, null);
        into.itinerary.assumeBestCase(trips.travelTimes(vehicle, stops), trips::isShared);
        if (!vehicle.reloads().isEmpty()) {
            // It may set out early, and load the goods on its way.
            into.itinerary.earliestDeparture =
                    Math.max(vehicle.shift().open(), request.releaseTime() - into.itinerary.travel[0]);
        }
        return into;
    }
}
