package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.evaluation.RouteRepair;
import io.github.tandemsolver.engine.internal.rule.SameRouteRule;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.plan.ListedRoute;
import io.github.tandemsolver.formats.internal.plan.StopIndex;
import io.github.tandemsolver.formats.internal.plan.ViolationText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the vehicles' {@code steps} into routes. Steps that break a rule are left out or, if they are pinned, refused. */
final class WarmStart {
    private final Contents contents;
    private final StopIndex index;
    private final Map<Stop, JsonValue> listed = new HashMap<>();

    WarmStart(Contents contents) {
        this.contents = contents;
        index = new StopIndex(contents.problem());
    }

    /** The vehicles are those of the problem, as written and in the same order. */
    static Plan read(Contents contents, List<JsonValue> vehicles) {
        WarmStart start = new WarmStart(contents);
        List<Route> routes = new ArrayList<>();
        for (int position = 0; position < vehicles.size(); position++) {
            Vehicle vehicle = contents.problem().vehicles().get(position);
            vehicles.get(position)
                    .find("steps")
                    .ifPresent(steps -> routes.add(start.checked(start.route(vehicle, steps), steps)));
        }
        List<Route> together = RouteRepair.keepingRelatedTogether(routes);
        for (int i = 0; i < routes.size(); i++) {
            if (!together.get(i).equals(routes.get(i))) {
                JsonValue first =
                        requireNonNull(start.listed.get(routes.get(i).stops().get(0)));
                first.warn("steps", "The steps put related tasks on different vehicles, so some are planned anew.");
            }
        }
        Plan plan = Plan.of(contents.problem(), together);
        Map<Vehicle, List<Stop>> visited = new LinkedHashMap<>();
        together.forEach(route -> visited.put(route.vehicle(), route.stops()));
        for (Violation split : SameRouteRule.violations(visited)) {
            throw requireNonNull(start.listed.get(split.stop()))
                    .error(
                            "The pinned steps break a rule. " + start.describe(split),
                            "correct the steps, or unpin them");
        }
        return plan;
    }

    /** A reload is pinned if it says so, or if a pinned task follows it. The solver chooses the others anew. */
    static void pinReloads(Vehicle.Builder vehicle, List<JsonValue> steps, Set<String> known) {
        Map<Integer, String> byLeg = new HashMap<>();
        int tasks = 0;
        int pinnedTasks = 0;
        int legs = 0;
        for (JsonValue step : steps) {
            ListedRoute.Visit visit = Steps.visit(step).orElse(null);
            if (visit == null) {
                continue;
            }
            if (visit.isReload() && !known.contains(visit.id())) {
                throw step.get("id").badValue("is not the id of one of this vehicle's reloads", "remove the step");
            }
            if (visit.isReload() && byLeg.put(tasks, visit.id()) != null) {
                throw step.error("Two reloads follow each other.", "remove one");
            }
            if (isPinned(step)) {
                if (pinnedTasks < tasks) {
                    throw step.error(
                            "A pinned step follows a task that is not pinned.", "pin every task before it too");
                }
                legs = tasks + 1;
                pinnedTasks += visit.isReload() ? 0 : 1;
            }
            tasks += visit.isReload() ? 0 : 1;
        }
        if (!known.isEmpty()) {
            int settled = legs;
            byLeg.keySet().removeIf(leg -> leg >= settled);
            vehicle.pinReloads(legs, byLeg);
        }
    }

    private static boolean isPinned(JsonValue step) {
        return step.find("pinned").map(JsonValue::isTrue).orElse(false);
    }

    Route route(Vehicle vehicle, JsonValue steps) {
        List<Stop> stops = new ArrayList<>();
        int pinned = 0;
        for (JsonValue step : steps.items()) {
            Stream.of("service_at", "service_after", "service_before")
                    .flatMap(key -> step.find(key).stream())
                    .forEach(time -> time.warn(
                            "The keys service_at, service_after and service_before are not used in solving."));
            boolean isPinned = isPinned(step);
            ListedRoute.Visit visit = Steps.visit(step).orElse(null);
            if (visit == null) {
                checkOther(vehicle, step, isPinned);
            } else if (!visit.isReload()) {
                pinned += isPinned ? 1 : 0;
                stops.add(stop(visit, step));
            }
        }
        return Route.of(vehicle, stops).withPinned(pinned);
    }

    private static void checkOther(Vehicle vehicle, JsonValue step, boolean isPinned) {
        if (Steps.type(step).equals("break")) {
            String id = Values.id(step.get("id"));
            if (vehicle.breaks().stream().noneMatch(rest -> rest.id().equals(id))) {
                throw step.get("id").badValue("is not the id of one of this vehicle's breaks", "remove the step");
            }
        }
        if (isPinned && !Steps.type(step).equals("start")) {
            step.warn("Only tasks and reloads can be pinned: a break may move, and tasks may be added before the end.");
        }
    }

    private Stop stop(ListedRoute.Visit visit, JsonValue step) {
        String name = Steps.type(step) + " (" + visit.id() + ")";
        Stop stop = index.find(visit.kind(), visit.id()).stream()
                .findAny()
                .orElseThrow(
                        () -> step.error("There is no " + name + ".", "correct the type or id, or remove the step"));
        JsonValue earlier = listed.putIfAbsent(stop, step);
        if (earlier != null) {
            throw step.error("The " + name + " is already at " + earlier.place() + ".", "remove one of the two steps");
        }
        return stop;
    }

    private Route checked(Route route, JsonValue steps) {
        Violation violation = firstViolation(route).orElse(null);
        if (violation == null) {
            return route;
        }
        Route repaired = RouteRepair.of(route);
        if (firstViolation(repaired).isPresent()) {
            // The deliveries of pinned pickups may fit in another order.
            repaired = Route.of(route.vehicle(), route.stops().subList(0, route.pinned()))
                    .withPinned(route.pinned());
        }
        firstViolation(repaired).ifPresent(pinned -> {
            throw placeOf(pinned, steps)
                    .error("The pinned steps break a rule. " + describe(pinned), "correct the steps, or unpin them");
        });
        placeOf(violation, steps)
                .warn(
                        "steps",
                        "The steps break a rule, so those that don't fit are planned anew. " + describe(violation));
        return repaired;
    }

    private Optional<Violation> firstViolation(Route route) {
        Set<Stop> pinned = new HashSet<>(route.stops().subList(0, route.pinned()));
        Set<Stop> stops = new HashSet<>(route.stops());
        boolean isComplete =
                pinned.stream().allMatch(stop -> stops.contains(stop.request().last()));
        return route.schedule().violations().stream()
                .filter(violation -> isComplete || outlastsCompletion(violation, pinned))
                .findFirst();
    }

    private JsonValue placeOf(Violation violation, JsonValue steps) {
        return listed.getOrDefault(violation.stop(), steps);
    }

    private String describe(Violation violation) {
        return ViolationText.of(contents, violation);
    }

    /** The missing deliveries go behind the pinned steps. There they shed load, and may even shorten the way. */
    private static boolean outlastsCompletion(Violation violation, Set<Stop> pinned) {
        Stop stop = violation.stop();
        boolean isPinned = stop != null && pinned.contains(stop);
        return switch (violation.rule()) {
            case SAME_VEHICLE -> !(isPinned && requireNonNull(stop).kind() == Stop.Kind.PICKUP);
            case PRECEDENCE, SKILLS, MAX_STOPS -> true;
            case CAPACITY -> stop == null || isPinned;
            case TIME_WINDOW, UNDRIVABLE_LEG, IN_SEQUENCE, IN_DIRECT_SEQUENCE, INCOMPATIBLE_CARGO, LAST_IN_FIRST_OUT ->
                isPinned;
            default -> false;
        };
    }
}
