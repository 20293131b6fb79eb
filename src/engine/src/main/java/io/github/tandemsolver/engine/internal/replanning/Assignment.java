package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.insertion.Openings;
import io.github.tandemsolver.engine.internal.rule.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Gives a request to a vehicle by hand. */
public final class Assignment {
    private Assignment() {}

    /** At its cheapest place. If there is none, the vehicle's requests that can be planned anew make room. */
    public static Plan of(Plan plan, Stop.Kind kind, String id, String vehicleId) {
        PlanEditor editor = new PlanEditor(plan);
        Request request = editor.stop(kind, id).request();
        Plan locked = editor.lock(request, vehicleId).toPlan();
        if (!locked.unserved().contains(request)) {
            return locked;
        }
        return placed(locked, request).orElseGet(() -> {
            Route committed = Routes.committedPartOf(new EditedPlan(locked).routeOf(vehicleId));
            return placed(new PlanEditor(locked).replace(committed).toPlan(), request)
                    .orElseThrow(() -> refusal(committed, request));
        });
    }

    private static Optional<Plan> placed(Plan plan, Request request) {
        return new Openings(plan)
                .cheapestOfEachVehicle(request).stream()
                        .findAny()
                        .map(route -> new PlanEditor(plan).replace(route).toPlan());
    }

    /** Names the first rule that the request breaks, where it breaks the fewest. */
    private static IllegalArgumentException refusal(Route route, Request request) {
        return IntStream.rangeClosed(route.pinned(), route.stops().size())
                .mapToObj(position -> {
                    List<Stop> stops = new ArrayList<>(route.stops());
                    stops.addAll(position, request.stops());
                    return Route.of(route.vehicle(), stops).schedule().violations();
                })
                .min(Comparator.comparingInt(List::size))
                .flatMap(broken ->
                        broken.stream().min(Comparator.comparing(violation -> Rules.of(violation.rule()).stage)))
                .<IllegalArgumentException>map(violation -> new Refusals.BrokenRule(request, violation))
                .orElseGet(() -> Refusals.of(
                        "The %s cannot go to %s, because a related request is tied to another.",
                        request, route.vehicle()));
    }
}
