package io.github.tandemsolver.model.internal;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.evaluation.RouteRepair;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Edits of one route that respect its pins. */
final class Routes {
    private Routes() {}

    static List<Stop> pinnedStops(Route route) {
        return route.stops().subList(0, route.pinned());
    }

    /** Tells the requests that have a pinned stop. */
    static Predicate<Request> begun(Route route) {
        return pinnedStops(route).stream().map(Stop::request).collect(Collectors.toSet())::contains;
    }

    static boolean isValid(Route route) {
        return route.schedule().violations().isEmpty();
    }

    static Route drivenBy(Route route, Vehicle vehicle) {
        return Route.of(vehicle, route.stops()).withPinned(route.pinned());
    }

    /** The filter must accept every request that has begun. */
    static Route keeping(Route route, Predicate<Request> kept) {
        return Route.of(
                        route.vehicle(),
                        route.stops().stream()
                                .filter(stop -> kept.test(stop.request()))
                                .toList())
                .withPinned(route.pinned());
    }

    /** The head, pinned; then the rest of the route; then the deliveries that the head still owes. */
    static Route headedBy(Route route, List<Stop> head) {
        Set<Stop> stops = new LinkedHashSet<>(head);
        stops.addAll(route.stops());
        head.forEach(stop -> stops.add(stop.request().last()));
        return Route.of(route.vehicle(), List.copyOf(stops)).withPinned(head.size());
    }

    /** A broken route keeps the requests that have begun, and of the others each one that fits where it is. */
    static Route mended(Route route) {
        return isValid(route) ? route : RouteRepair.of(route);
    }
}
