package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.evaluation.RouteRepair;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A copy of a plan while it is being changed. What no edit refuses itself, {@link Problem} does at the end. */
final class EditedPlan {
    /** The default price of a move, in mean costs of a stop. */
    private static final double USUAL_MOVE_PRICE = 0.5;

    final Plan original;
    final List<Request> requests;
    final Map<Request, String> usual;
    final Map<Request, String> locked;
    final Map<Request, String> transfers;

    long now;
    long movePrice;
    boolean isUnderWay;
    boolean toleratesDelays;
    /** Whether the change is a decision, after which the plan as it was is what drivers count on. A report is none. */
    boolean isDecision;

    /** By vehicle id, in the fleet's order, idle vehicles included. */
    private final Map<String, Route> routes = new LinkedHashMap<>();

    private final Map<String, Stop> stops = new HashMap<>();

    EditedPlan(Plan plan) {
        original = plan;
        Problem problem = plan.problem();
        requests = new ArrayList<>(problem.requests());
        problem.stops().forEach(stop -> stops.put(stop.toString(), stop));
        problem.vehicles().forEach(vehicle -> put(Route.of(vehicle, List.of())));
        plan.routes().forEach(this::put);
        Commitments commitments = Commitments.of(problem);
        now = Progress.clockOf(problem);
        movePrice = commitments.terms.movePrice();
        isUnderWay = commitments.terms.isUnderWay();
        toleratesDelays = commitments.terms.toleratesDelays();
        usual = new LinkedHashMap<>(commitments.usual);
        locked = new LinkedHashMap<>(commitments.locked);
        transfers = new LinkedHashMap<>(commitments.transfers);
        // What the clock has taken from a vehicle that is yet to report should go back to it.
        plan.routes()
                .forEach(route -> route.stops()
                        .forEach(stop -> usual.merge(
                                stop.request(),
                                route.vehicle().id(),
                                (earlier, present) -> isAwaited(earlier) ? earlier : present)));
    }

    List<Route> routes() {
        return List.copyOf(routes.values());
    }

    boolean has(String vehicleId) {
        return routes.containsKey(vehicleId);
    }

    Route routeOf(String vehicleId) {
        Route route = routes.get(vehicleId);
        if (route == null) {
            throw Refusals.of("The problem has no vehicle (%s).\nMaybe it was withdrawn.", vehicleId);
        }
        return route;
    }

    Optional<Stop> find(Stop.Kind kind, String id) {
        return Optional.ofNullable(stops.get(nameOf(kind, id)));
    }

    Stop stop(Stop.Kind kind, String id) {
        return find(kind, id)
                .orElseThrow(() ->
                        Refusals.of("The problem has no %s.\nMaybe its request was cancelled.", nameOf(kind, id)));
    }

    void put(Route route) {
        routes.put(route.vehicle().id(), route);
    }

    void remove(String vehicleId) {
        routes.remove(vehicleId);
        usual.values().removeIf(vehicleId::equals);
    }

    void add(Request request) {
        requests.add(request);
        request.stops().forEach(stop -> stops.put(stop.toString(), stop));
    }

    /** It must be on no route. */
    void remove(Request request) {
        requests.remove(request);
        request.stops().forEach(stop -> stops.remove(stop.toString(), stop));
        List.of(usual, locked, transfers).forEach(ties -> ties.remove(request));
        routes.replaceAll((id, route) -> {
            Timeline forecast = Routes.progressOf(route).forecast();
            return forecast == null
                    ? route
                    : Routes.changing(route, progress -> progress.withForecast(forecast.without(request)));
        });
    }

    /** The vehicle that has a pinned stop of the request, or its goods. */
    Optional<Vehicle> carrierOf(Request request) {
        return routes.values().stream()
                .filter(route -> Routes.pinnedStops(route).contains(request.first())
                        || aboardOf(route).contains(request))
                .map(Route::vehicle)
                .findAny();
    }

    /** The requests that are pinned on the route, aboard its vehicle, or locked to it. */
    Set<Request> tiedTo(Route route) {
        Set<Request> tied = new LinkedHashSet<>(aboardOf(route));
        Routes.pinnedStops(route).forEach(stop -> tied.add(stop.request()));
        locked.keySet().stream()
                .filter(request -> route.vehicle().id().equals(locked.get(request)))
                .forEach(tied::add);
        return tied;
    }

    /** Takes the requests off every route but one, which may be none. Refuses if one of them is pinned there. */
    void takeOut(Set<Request> leaving, @Nullable String except, String purpose) {
        for (Route route : routes()) {
            if (route.vehicle().id().equals(except)
                    || route.stops().stream().noneMatch(stop -> leaving.contains(stop.request()))) {
                continue;
            }
            for (Stop stop : Routes.pinnedStops(route)) {
                if (leaving.contains(stop.request())) {
                    throw Refusals.of(
                            "The %s cannot %s, because its %s is pinned on %s.",
                            stop.request(), purpose, stop, route.vehicle());
                }
            }
            put(Routes.keeping(route, request -> !leaving.contains(request)));
        }
    }

    /** For each vehicle that has left. */
    void changeHistories(BiFunction<String, History, History> change) {
        routes.replaceAll((id, route) -> {
            History history = Routes.progressOf(route).history();
            return history == null
                    ? route
                    : Routes.changing(route, progress -> progress.withHistory(change.apply(id, history)));
        });
    }

    static Set<Request> aboardOf(Route route) {
        History history = Routes.progressOf(route).history();
        return history == null ? Set.of() : history.aboard();
    }

    Plan toPlan() {
        boolean isTracked = isUnderWay || toleratesDelays || movePrice != Commitments.UNPRICED;
        if (isTracked) {
            shareCommitments();
        }
        // Built first: only a problem that passes its checks can be scheduled.
        Problem problem = problemOf(routes());
        Map<String, Route> before = new HashMap<>();
        original.routes().forEach(route -> before.put(route.vehicle().id(), route));
        List<Route> after = new ArrayList<>();
        for (Route route : RouteRepair.keepingRelatedTogether(routes())) {
            Route old = before.get(route.vehicle().id());
            // A route that broke a rule before may do so on purpose, under a changed weight.
            boolean isLeftAlone = old != null && ((!isTracked && old.equals(route)) || !isValid(old));
            after.add(
                    toleratesDelays
                            ? RouteRecovery.of(route)
                            : isLeftAlone || isValid(route) ? route : RouteRepair.of(route));
        }
        return Plan.of(toleratesDelays ? problemOf(after) : problem, after);
    }

    private Problem problemOf(List<Route> all) {
        return Problem.builder()
                .objective(original.problem().objective())
                .vehicles(all.stream().map(Route::vehicle).toList())
                .requests(requests)
                .build();
    }

    private void shareCommitments() {
        Map<Request, String> aboard = new LinkedHashMap<>();
        for (Route route : routes.values()) {
            String id = route.vehicle().id();
            aboardOf(route).forEach(request -> aboard.put(request, id));
            Routes.pinnedStops(route).forEach(stop -> usual.put(stop.request(), id));
        }
        if (isDecision) {
            original.routes()
                    .forEach(route -> route.stops()
                            .forEach(stop -> usual.computeIfPresent(
                                    stop.request(),
                                    (request, earlier) -> route.vehicle().id())));
        }
        usual.putAll(locked);
        usual.putAll(aboard);
        if (isUnderWay
                && movePrice == Commitments.UNPRICED
                && !original.routes().isEmpty()) {
            movePrice = Math.max(1, Math.round(USUAL_MOVE_PRICE * meanCostOfAStop()));
        }
        Commitments shared = new Commitments(
                new Commitments.Terms(movePrice, isUnderWay, toleratesDelays), usual, locked, transfers, aboard);
        routes.replaceAll((id, route) -> Routes.changing(route, progress -> progress.at(now, shared)));
    }

    private double meanCostOfAStop() {
        double sum = 0;
        int count = 0;
        for (Route route : original.routes()) {
            Schedule schedule = route.schedule();
            sum += (double)
                    (original.problem().objective() == Objective.COST
                            ? schedule.cost() - route.vehicle().fixedCost()
                            : schedule.distance());
            count += route.stops().size();
        }
        return Math.min(Commitments.HIGHEST_MOVE_PRICE, sum / count);
    }

    private boolean isAwaited(String vehicleId) {
        Route route = routes.get(vehicleId);
        return route != null && Routes.progressOf(route).forecast() != null;
    }

    private static boolean isValid(Route route) {
        return route.schedule().violations().isEmpty();
    }

    private static String nameOf(Stop.Kind kind, String id) {
        return (kind == Stop.Kind.SINGLE ? "stop" : kind.name().toLowerCase(Locale.ROOT)) + " (" + id + ")";
    }
}
