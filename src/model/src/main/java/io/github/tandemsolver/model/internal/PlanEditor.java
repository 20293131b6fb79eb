package io.github.tandemsolver.model.internal;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.evaluation.RouteRepair;
import io.github.tandemsolver.model.api.PlanChange;
import io.github.tandemsolver.model.api.StopId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Makes the edits of {@link PlanChange} to a copy of a plan. What it doesn't refuse itself, {@link Problem} does. */
public final class PlanEditor {
    private final Plan original;
    private final List<Request> requests;
    /** By vehicle id, in the fleet's order, idle vehicles included. */
    private final Map<String, Route> routes = new LinkedHashMap<>();

    public PlanEditor(Plan plan) {
        original = plan;
        requests = new ArrayList<>(plan.problem().requests());
        plan.problem().vehicles().forEach(vehicle -> put(Route.of(vehicle, List.of())));
        plan.routes().forEach(this::put);
    }

    public PlanEditor add(Request request) {
        requests.add(request);
        return this;
    }

    public PlanEditor add(Vehicle vehicle) {
        if (routes.containsKey(vehicle.id())) {
            throw refusal("The problem has %s already.\nMaybe give the new one another id.", vehicle);
        }
        put(Route.of(vehicle, List.of()));
        return this;
    }

    public PlanEditor cancel(StopId stop) {
        Request request = stopsOf(List.of(stop)).get(0).request();
        takeOut(Set.of(request), routes.values(), "be cancelled");
        requests.remove(request);
        return this;
    }

    public PlanEditor withdraw(String vehicleId) {
        Route route = routeOf(vehicleId);
        if (route.pinned() == 0) {
            routes.remove(vehicleId);
        } else {
            Route rest = Routes.keeping(Routes.headedBy(route, Routes.pinnedStops(route)), Routes.begun(route));
            Vehicle vehicle = route.vehicle();
            int limit = Math.min(vehicle.maxStops(), rest.stops().size());
            put(Routes.drivenBy(
                    rest, vehicle.toBuilder(vehicle.travel()).maxStops(limit).build()));
        }
        return this;
    }

    public PlanEditor pin(String vehicleId, List<StopId> reported) {
        Route route = routeOf(vehicleId);
        List<Stop> driven = stopsOf(reported);
        checkDrivable(route, driven);
        if (driven.size() > route.pinned()) {
            takeOut(
                    driven.stream().map(Stop::request).collect(Collectors.toSet()),
                    routes.values().stream()
                            .filter(other -> !other.equals(route))
                            .toList(),
                    "go to " + route.vehicle());
            put(Routes.headedBy(route, driven));
        }
        return this;
    }

    public PlanEditor pinReloads(String vehicleId, int driven, Map<Integer, String> made) {
        Route route = routeOf(vehicleId);
        Vehicle vehicle = route.vehicle();
        int legs = made.containsKey(driven) ? driven + 1 : driven;
        if (legs >= vehicle.pinnedLegs()) {
            put(Routes.drivenBy(
                    route,
                    vehicle.toBuilder(vehicle.travel()).pinReloads(legs, made).build()));
        }
        return this;
    }

    public PlanEditor replaceTravel(Function<Vehicle, Travel> travelOf) {
        routes.replaceAll((id, route) -> {
            Vehicle vehicle = route.vehicle();
            Travel travel = travelOf.apply(vehicle);
            return travel.equals(vehicle.travel())
                    ? route
                    : Routes.drivenBy(route, vehicle.toBuilder(travel).build());
        });
        return this;
    }

    public Plan toPlan() {
        // Built first: only a problem that passes its checks can be scheduled.
        Problem problem = Problem.builder()
                .objective(original.problem().objective())
                .vehicles(routes.values().stream().map(Route::vehicle).toList())
                .requests(requests)
                .build();
        Map<String, Route> before = new HashMap<>();
        original.routes().forEach(route -> before.put(route.vehicle().id(), route));
        List<Route> after = new ArrayList<>();
        RouteRepair.keepingRelatedTogether(List.copyOf(routes.values())).forEach(route -> {
            Route old = before.get(route.vehicle().id());
            // A route that broke a rule before may do so on purpose, under a changed weight.
            boolean leave = old != null && (old.equals(route) || !Routes.isValid(old));
            after.add(leave ? route : Routes.mended(route));
        });
        return Plan.of(problem, after);
    }

    private void takeOut(Set<Request> leaving, Collection<Route> from, String purpose) {
        for (Route route : List.copyOf(from)) {
            for (Stop stop : Routes.pinnedStops(route)) {
                if (leaving.contains(stop.request())) {
                    throw refusal(
                            "The %s cannot %s, because its %s is pinned on %s.",
                            stop.request(), purpose, stop, route.vehicle());
                }
            }
            put(Routes.keeping(route, request -> !leaving.contains(request)));
        }
    }

    private static void checkDrivable(Route route, List<Stop> driven) {
        Set<Stop> earlier = new HashSet<>();
        for (Stop stop : driven) {
            int position = earlier.size();
            if (position < route.pinned() && !route.stops().get(position).equals(stop)) {
                throw refusal(
                        "The driven stops of %s have %s where %s is pinned.\nMaybe list all stops from the vehicle's start.",
                        route.vehicle(), stop, route.stops().get(position));
            }
            if (!earlier.add(stop)) {
                throw refusal("The driven stops of %s have %s twice.", route.vehicle(), stop);
            }
            if (!earlier.contains(stop.request().first())) {
                throw refusal(
                        "The driven stops of %s must have %s before %s.\nMaybe list all stops from the vehicle's start.",
                        route.vehicle(), stop.request().first(), stop);
            }
        }
    }

    private List<Stop> stopsOf(List<StopId> ids) {
        Map<StopId, Stop> known = new HashMap<>();
        original.problem().stops().forEach(stop -> known.put(StopId.of(stop), stop));
        return ids.stream()
                .map(id -> Optional.ofNullable(known.get(id))
                        .orElseThrow(() -> refusal("The problem has no %s.\nMaybe its request was cancelled.", id)))
                .toList();
    }

    private Route routeOf(String vehicleId) {
        Route route = routes.get(vehicleId);
        if (route == null) {
            throw refusal("The problem has no vehicle (%s).\nMaybe it was withdrawn.", vehicleId);
        }
        return route;
    }

    private void put(Route route) {
        routes.put(route.vehicle().id(), route);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private static IllegalArgumentException refusal(String format, Object... values) {
        return new IllegalArgumentException(format.formatted(values));
    }
}
