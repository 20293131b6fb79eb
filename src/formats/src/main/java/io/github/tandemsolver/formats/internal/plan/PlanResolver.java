package io.github.tandemsolver.formats.internal.plan;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.api.InvalidPlanException;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks up the ids of a plan file in an instance, and refuses what is no plan for it. */
public final class PlanResolver {
    private final Contents contents;
    private final StopIndex index;
    private final Map<String, Vehicle> vehicles = new HashMap<>();
    private final Map<Vehicle, Route> routes = new LinkedHashMap<>();
    private final Set<String> reloadIds = new HashSet<>();
    private final Set<Stop> visited = new HashSet<>();

    public PlanResolver(Contents contents) {
        this.contents = contents;
        index = new StopIndex(contents.problem());
        contents.problem().vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicle));
        vehicles.values().forEach(vehicle -> vehicle.reloads().forEach(reload -> reloadIds.add(reload.id())));
    }

    public Plan resolve(List<ListedRoute> listed) {
        for (ListedRoute written : listed) {
            ListedRoute route = withDepotsAsReloads(written);
            List<Stop> stops =
                    route.tasks().stream().map(visit -> stop(route, visit)).toList();
            Vehicle vehicle = vehicle(route, stops, listed.size());
            if (routes.put(vehicle, withReloads(Route.of(vehicle, stops), route)) != null) {
                throw invalid(route, "Vehicle " + vehicle.id() + " has two routes.");
            }
        }
        contents.initialPlan().routes().stream()
                .filter(given -> given.pinned() > 0)
                .forEach(this::keepPins);
        return Plan.of(contents.problem(), List.copyOf(routes.values()));
    }

    /** In VRPLIB's plans a depot among the customers is a reload. */
    private ListedRoute withDepotsAsReloads(ListedRoute route) {
        return contents.format() != Format.VRPLIB
                ? route
                : new ListedRoute(
                        route.where(),
                        route.vehicle(),
                        route.visits().stream()
                                .map(visit ->
                                        reloadIds.contains(visit.id()) ? ListedRoute.Visit.reload(visit.id()) : visit)
                                .toList());
    }

    /** A plan is judged with the reloads that it lists, even if others would be better. */
    private static Route withReloads(Route route, ListedRoute listed) {
        Vehicle vehicle = route.vehicle();
        Map<Integer, String> ids = listed.reloads();
        for (String id : ids.values()) {
            if (vehicle.reloads().stream().noneMatch(reload -> reload.id().equals(id))) {
                throw invalid(listed, "Vehicle " + vehicle.id() + " has no reload " + id + ".");
            }
        }
        if (IntStream.range(0, vehicle.pinnedLegs())
                .anyMatch(leg ->
                        !Objects.equals(ids.get(leg), vehicle.pinnedReloads().get(leg)))) {
            throw invalid(
                    listed,
                    "The route of vehicle " + vehicle.id()
                            + " must have the reloads of its pinned steps, and no others among them.");
        }
        boolean isUsual = vehicle.reloads().isEmpty()
                || ids.equals(route.schedule().reloads().stream()
                        .collect(Collectors.toMap(
                                Schedule.Reload::nextCall,
                                reload -> reload.call().stop().id())));
        return isUsual ? route : route.withReloads(ids);
    }

    private Vehicle vehicle(ListedRoute route, List<Stop> stops, int routeCount) {
        if (route.vehicle() == null) {
            if (routes.size() == vehicles.size()) {
                throw invalid(route, "The plan has " + routeCount + " routes for a fleet of " + vehicles.size() + ".");
            }
            return contents.problem().vehicles().get(routes.size());
        }
        Vehicle vehicle = vehicles.containsKey(route.vehicle())
                ? vehicles.get(route.vehicle())
                : shiftFor(route.vehicle(), stops);
        if (vehicle == null) {
            throw invalid(route, "The instance has no vehicle " + route.vehicle() + ".");
        }
        return vehicle;
    }

    /** Other programs' plans don't name the shift. It is the first free one that can drive the route, if any can. */
    private @Nullable Vehicle shiftFor(String writtenId, List<Stop> stops) {
        Vehicle fallback = null;
        for (int number = 1; vehicles.containsKey(Shifts.id(writtenId, number)); number++) {
            Vehicle shift = requireNonNull(vehicles.get(Shifts.id(writtenId, number)));
            if (!routes.containsKey(shift)
                    && Route.of(shift, stops).schedule().violations().isEmpty()) {
                return shift;
            }
            fallback = fallback == null || routes.containsKey(fallback) ? shift : fallback;
        }
        return fallback;
    }

    private Stop stop(ListedRoute route, ListedRoute.Visit visit) {
        String id = visit.id();
        String name = (visit.kind() == null ? "stop" : Words.type(visit.kind())) + " " + id;
        List<Stop> found = index.find(visit.kind(), id);
        if (found.isEmpty()) {
            boolean isDepot = !contents.isDispatch() && id.equals("0");
            throw invalid(
                    route,
                    isDepot
                            ? "The route lists the depot (0), which plans leave out."
                            : "The instance has no " + name + ".");
        }
        if (found.size() > 1) {
            throw invalid(
                    route,
                    "Several stops have the id %s.\nMaybe write j%s, p%s or d%s for the job, pickup or delivery."
                            .formatted(id, id, id, id));
        }
        if (!visited.add(found.get(0))) {
            throw invalid(route, "The plan visits " + name + " twice.");
        }
        return found.get(0);
    }

    private void keepPins(Route given) {
        List<Stop> pinned = given.stops().subList(0, given.pinned());
        Route route = routes.get(given.vehicle());
        if (route == null || Collections.indexOfSubList(route.stops(), pinned) != 0) {
            throw new InvalidPlanException(
                    "The route of vehicle " + given.vehicle().id() + " must begin with its pinned steps: "
                            + pinned.stream()
                                    .map(stop -> Words.type(StopFields.namedKindOf(stop)) + " " + stop.id())
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        routes.put(given.vehicle(), route.withPinned(pinned.size()));
    }

    private static InvalidPlanException invalid(ListedRoute route, String reason) {
        return new InvalidPlanException(route.where() + reason);
    }
}
