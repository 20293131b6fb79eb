package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.evaluation.RouteRepair;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Edits of one route that respect its pins. */
final class Routes {
    private Routes() {}

    static List<Stop> pinnedStops(Route route) {
        return route.stops().subList(0, route.pinned());
    }

    static Route drivenBy(Route route, Vehicle vehicle) {
        return Route.of(vehicle, route.stops()).withPinned(route.pinned());
    }

    static Progress progressOf(Route route) {
        return Progress.of(route.vehicle());
    }

    static Route changing(Route route, UnaryOperator<Progress> change) {
        return drivenBy(route, change.apply(progressOf(route)).on(route.vehicle()));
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

    /** Without the requests that could be planned anew. */
    static Route committedPartOf(Route route) {
        return keeping(route, RouteRepair.committedOf(route)::contains);
    }

    /** The head, pinned; then the rest; then the deliveries that the head still owes. */
    static Route headedBy(Vehicle vehicle, List<Stop> head, List<Stop> rest) {
        Set<Stop> stops = new LinkedHashSet<>(head);
        stops.addAll(rest);
        head.forEach(stop -> stops.add(stop.request().last()));
        return Route.of(vehicle, List.copyOf(stops)).withPinned(head.size());
    }

    /** As the route would be driven. */
    static Timeline timelineOf(Route route) {
        Schedule schedule = route.schedule();
        List<Schedule.Call> calls = new ArrayList<>(schedule.calls());
        for (int i = 0; i < schedule.reloads().size(); i++) {
            calls.add(
                    schedule.reloads().get(i).nextCall() + i,
                    schedule.reloads().get(i).call());
        }
        List<Timeline.Rest> rests = new ArrayList<>();
        for (Schedule.Rest rest : schedule.rests()) {
            long reloadsBefore = schedule.reloads().stream()
                    .filter(reload -> reload.nextCall() < rest.nextCall()
                            || (reload.nextCall() == rest.nextCall()
                                    && reload.call().arrival()
                                            < rest.start() + rest.taken().duration()))
                    .count();
            rests.add(new Timeline.Rest(
                    rest.taken(), rest.nextCall() + (int) reloadsBefore, rest.arrival(), rest.start()));
        }
        return new Timeline(
                schedule.departure(),
                calls.stream()
                        .map(call -> new Timeline.Halt(
                                call.stop(),
                                call.arrival(),
                                call.start(),
                                call.start() + call.setup() + call.service()))
                        .toList(),
                rests);
    }
}
