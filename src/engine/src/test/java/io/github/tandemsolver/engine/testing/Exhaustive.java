package io.github.tandemsolver.engine.testing;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the best plan of a tiny problem by trying every route on every vehicle. */
public final class Exhaustive {
    private final Problem problem;

    private Exhaustive(Problem problem) {
        this.problem = problem;
    }

    /** Plans can stand in for each other only if they serve the same, and pay the same for their longest duty. */
    private record Key(long served, long longestDutyCost) {}

    /** Keeps the pins of the given plan. */
    public static Plan best(Plan pins) {
        Exhaustive search = new Exhaustive(pins.problem());
        Map<Key, List<Route>> best = Map.of(new Key(0, 0), List.of());
        for (Vehicle vehicle : pins.problem().vehicles()) {
            List<Stop> pinned = new ArrayList<>();
            pins.routes().stream()
                    .filter(route -> route.vehicle().equals(vehicle))
                    .forEach(route -> pinned.addAll(route.stops().subList(0, route.pinned())));
            Map<Key, List<Route>> routes = new HashMap<>();
            search.extend(vehicle, pinned, routes);
            Map<Key, List<Route>> extended = new HashMap<>();
            best.forEach((known, plan) -> routes.forEach((added, route) -> {
                List<Route> both = Stream.concat(plan.stream(), route.stream()).toList();
                if ((known.served & added.served) == 0 && Oracle.keepsGroupsTogether(both)) {
                    extended.merge(
                            new Key(
                                    known.served | added.served,
                                    Math.max(known.longestDutyCost, added.longestDutyCost)),
                            both,
                            search::better);
                }
            }));
            best = extended;
        }
        return Plan.of(
                pins.problem(), best.values().stream().reduce(search::better).orElseThrow());
    }

    private void extend(Vehicle vehicle, List<Stop> stops, Map<Key, List<Route>> best) {
        if (Oracle.isValid(vehicle, stops)) {
            long served = stops.stream()
                    .mapToLong(stop -> 1L << problem.stops().indexOf(stop))
                    .sum();
            best.merge(
                    new Key(served, Oracle.longestDutyCost(vehicle, stops)),
                    List.of(Route.of(vehicle, stops)),
                    this::better);
        }
        for (Stop stop : problem.stops()) {
            if (!stops.contains(stop)
                    && (stop.kind() != Stop.Kind.DELIVERY
                            || stops.contains(stop.request().first()))) {
                stops.add(stop);
                extend(vehicle, stops, best);
                stops.remove(stops.size() - 1);
            }
        }
    }

    private List<Route> better(List<Route> one, List<Route> other) {
        return Arrays.compare(Oracle.rank(Plan.of(problem, one)), Oracle.rank(Plan.of(problem, other))) <= 0
                ? one
                : other;
    }
}
