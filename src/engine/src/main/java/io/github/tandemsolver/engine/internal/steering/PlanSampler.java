package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Makes plans to show how an app scores. They serve every request and keep pins and pairs, but may break any other rule. */
public final class PlanSampler {
    private final Problem problem;
    private final RandomGenerator random;
    private final List<Route> base;

    /** Needs a vehicle. */
    public PlanSampler(Plan given, RandomGenerator random) {
        this.random = random;
        problem = given.problem();
        Map<Vehicle, Route> routes = new LinkedHashMap<>();
        problem.vehicles().forEach(vehicle -> routes.put(vehicle, Route.of(vehicle, List.of())));
        given.routes().forEach(route -> routes.put(route.vehicle(), route));
        base = new ArrayList<>(routes.values());
        List<Request> unserved = given.unserved();
        for (int i = 0; i < unserved.size(); i++) {
            base.set(i % base.size(), with(base.get(i % base.size()), List.of(unserved.get(i))));
        }
    }

    /** The given plan, with the requests that it left out. */
    public Plan base() {
        return Plan.of(problem, base);
    }

    /** The base with a vehicle more or less, if pins and the fleet allow that. */
    Optional<Plan> withAnotherFleet() {
        int idle = find(route -> route.stops().isEmpty(), -1);
        int divisible = find(route -> movable(route).size() > 1, -1);
        if (idle >= 0 && divisible >= 0) {
            return Optional.of(moving(1, divisible, idle));
        }
        int emptied = find(route -> route.pinned() == 0 && !route.stops().isEmpty(), -1);
        int other = find(route -> !route.stops().isEmpty(), emptied);
        return emptied < 0 || other < 0 ? Optional.empty() : Optional.of(moving(Integer.MAX_VALUE, emptied, other));
    }

    /** The base with some requests of one route at random places of the same or another. */
    public Plan next() {
        int from = find(route -> !movable(route).isEmpty(), -1);
        if (from < 0) {
            return base();
        }
        int count = random.nextBoolean()
                ? 1
                : 1 + random.nextInt(movable(base.get(from)).size());
        return moving(
                count,
                from,
                random.nextBoolean() ? find(route -> !route.stops().isEmpty(), -1) : random.nextInt(base.size()));
    }

    /** A random one of the wanted routes, or -1. */
    private int find(Predicate<Route> wanted, int except) {
        int offset = random.nextInt(base.size());
        return IntStream.range(0, base.size())
                .map(i -> (i + offset) % base.size())
                .filter(i -> i != except && wanted.test(base.get(i)))
                .findFirst()
                .orElse(-1);
    }

    private Plan moving(int count, int from, int to) {
        Route source = base.get(from);
        List<Request> moved = new ArrayList<>(movable(source));
        Collections.rotate(moved, random.nextInt(Math.max(1, moved.size())));
        moved = moved.subList(0, Math.min(count, moved.size()));
        Set<Request> leaving = Set.copyOf(moved);
        List<Route> routes = new ArrayList<>(base);
        routes.set(
                from,
                Route.of(
                                source.vehicle(),
                                source.stops().stream()
                                        .filter(stop -> !leaving.contains(stop.request()))
                                        .toList())
                        .withPinned(source.pinned()));
        routes.set(to, with(routes.get(to), moved));
        return Plan.of(problem, routes);
    }

    private Route with(Route route, List<Request> requests) {
        List<Stop> stops = new ArrayList<>(route.stops());
        for (Request request : requests) {
            int position = route.pinned();
            for (Stop stop : request.stops()) {
                position = random.nextInt(position, stops.size() + 1);
                stops.add(position++, stop);
            }
        }
        return Route.of(route.vehicle(), stops).withPinned(route.pinned());
    }

    /** Those whose stops are all on the route, behind its pins. */
    private static List<Request> movable(Route route) {
        List<Stop> free = route.stops().subList(route.pinned(), route.stops().size());
        Set<Stop> present = new HashSet<>(free);
        return free.stream()
                .map(Stop::request)
                .distinct()
                .filter(request -> present.containsAll(request.stops()))
                .toList();
    }
}
