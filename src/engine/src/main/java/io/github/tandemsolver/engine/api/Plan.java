package io.github.tandemsolver.engine.api;

import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.rule.CommitmentRule;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.SameRouteRule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Routes for a problem. Immutable. It may leave requests unserved, and may break rules: {@link #violations()} tells. */
public final class Plan {
    private final Problem problem;
    private final List<Route> routes;
    private final List<Request> unserved;

    private Plan(Problem problem, List<Route> routes) {
        this.problem = problem;
        Map<Vehicle, Vehicle> current = new HashMap<>();
        problem.vehicles().forEach(vehicle -> current.put(vehicle, vehicle));
        // A caller may still hold a vehicle from before its progress was recorded.
        this.routes = routes.stream()
                .filter(route -> !route.stops().isEmpty())
                .map(route -> route.drivenBy(current.getOrDefault(route.vehicle(), route.vehicle())))
                .toList();
        Set<Vehicle> idle = new HashSet<>(problem.vehicles());
        Set<Stop> unvisited = new HashSet<>(problem.stops());
        for (Route route : this.routes) {
            take(idle, route.vehicle());
            route.stops().forEach(stop -> take(unvisited, stop));
        }
        unserved = problem.requests().stream()
                .filter(request -> unvisited.containsAll(request.stops()))
                .toList();
    }

    /** Throws an {@link IllegalArgumentException} if a vehicle or stop is used twice or is not the problem's. */
    public static Plan of(Problem problem, List<Route> routes) {
        return new Plan(problem, routes);
    }

    /** The plan that serves nothing. */
    public static Plan empty(Problem problem) {
        return new Plan(problem, List.of());
    }

    public Problem problem() {
        return problem;
    }

    /** One route for each vehicle in use. */
    public List<Route> routes() {
        return routes;
    }

    /** The requests that have no stop on any route. */
    public List<Request> unserved() {
        return unserved;
    }

    /** The unserved requests whose goods are on a vehicle that has broken down. */
    public List<Request> stranded() {
        return unserved.stream()
                .filter(Commitments.of(problem).transfers::containsKey)
                .toList();
    }

    public long distance() {
        return routes.stream().mapToLong(route -> route.schedule().distance()).sum();
    }

    /** The routes' costs, the lost prizes and the price of the longest duty, whatever the objective. */
    public long cost() {
        return routes.stream().mapToLong(route -> route.schedule().cost()).sum() + lostPrizes() + longestDutyCost();
    }

    /** The prizes of the unserved requests. */
    public long lostPrizes() {
        return unserved.stream().mapToLong(Prices.PRIZE::of).sum();
    }

    /** What {@link Vehicle#costPerLongestDuty()} asks. */
    public long longestDutyCost() {
        return routes.stream()
                .filter(route -> Prices.LONGEST_DUTY.appliesTo(route.vehicle()))
                .mapToLong(route ->
                        Prices.LONGEST_DUTY.of(route.vehicle(), route.schedule().duty()))
                .max()
                .orElse(0);
    }

    /** Every broken rule, route by route, and then those between routes; empty if the plan is valid. */
    public List<Violation> violations() {
        Map<Vehicle, List<Stop>> visited = new LinkedHashMap<>();
        routes.forEach(route -> visited.put(route.vehicle(), route.stops()));
        return Stream.of(
                        routes.stream()
                                .flatMap(route -> route.schedule().violations().stream())
                                .toList(),
                        SameRouteRule.violations(visited),
                        CommitmentRule.ofIdleVehicles(problem.vehicles(), visited.keySet()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public String toString() {
        return routes + (unserved.isEmpty() ? "" : ", unserved " + unserved);
    }

    private static <T> void take(Set<T> available, T part) {
        if (!available.remove(part)) {
            throw new IllegalArgumentException(
                    "The plan uses %s twice, or it is not part of the problem.".formatted(part));
        }
    }
}
