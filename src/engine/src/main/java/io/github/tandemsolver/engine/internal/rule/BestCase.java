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
            route.load(vehicle, stops, stops.length);
            route.itinerary.assumeBestCase(trips.travelTimes(vehicle, stops), trips::isShared);
            route.finishTimes();
            isTimed = true;
        }
        return route;
    }
}
