package io.github.tandemsolver.engine.testing;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Judges a route by the rules as documented, sharing no arithmetic with the engine. It tries every choice of reloads, and leaves
 * each to an {@link OracleRoute}.
 */
public final class Oracle {
    private static final Map<List<Object>, Optional<OracleRoute.Outcome>> KNOWN = new ConcurrentHashMap<>();

    private Oracle() {}

    public static boolean isValid(Vehicle vehicle, List<Stop> stops) {
        return stops.isEmpty() || cheapest(vehicle, stops).isPresent();
    }

    /** Of an invalid route, only what doesn't depend on reloads and times. */
    public static long cost(Vehicle vehicle, List<Stop> stops, Objective objective) {
        if (stops.isEmpty()) {
            return 0;
        }
        OracleRoute.Outcome outcome =
                cheapest(vehicle, stops).orElseGet(() -> new OracleRoute(vehicle, stops).untimed());
        return objective == Objective.COST ? outcome.cost() : outcome.distance() + outcome.latenessCost();
    }

    /** With the vehicle's extra cost. */
    public static long rankedCost(Vehicle vehicle, List<Stop> stops, Objective objective) {
        return cost(vehicle, stops, objective)
                + (stops.isEmpty() ? 0 : vehicle.extraCost().of(stops));
    }

    public static long longestDutyCost(Vehicle vehicle, List<Stop> stops) {
        return stops.isEmpty()
                ? 0
                : vehicle.costPerLongestDuty()
                        * cheapest(vehicle, stops)
                                .map(OracleRoute.Outcome::duty)
                                .orElse(0L);
    }

    /** Lost priority, lost stops, ranked vehicles and cost. A route that breaks a rule has the engine's times and reloads. */
    public static long[] rank(Plan plan) {
        Objective objective = plan.problem().objective();
        long[] rank = {0, 0, objective == Objective.VEHICLES ? plan.routes().size() : 0, 0};
        for (Request request : plan.unserved()) {
            rank[0] += (long) request.priority() * request.stops().size();
            rank[1] += request.isOptional() ? 0 : request.stops().size();
            rank[3] += request.prize();
        }
        long longest = 0;
        for (Route route : plan.routes()) {
            Vehicle vehicle = route.vehicle();
            if (isValid(vehicle, route.stops())
                    || (vehicle.reloads().isEmpty() && !new OracleRoute(vehicle, route.stops()).pricesTimes())) {
                rank[3] += rankedCost(vehicle, route.stops(), objective);
                longest = Math.max(longest, longestDutyCost(vehicle, route.stops()));
            } else {
                Schedule late = route.schedule();
                rank[3] += late.extraCost()
                        + (objective == Objective.COST ? late.cost() : late.distance() + late.latenessCost());
                longest = Math.max(longest, vehicle.costPerLongestDuty() * late.duty());
            }
        }
        rank[3] += longest;
        return rank;
    }

    public static boolean isValid(Plan plan) {
        return plan.routes().stream().allMatch(route -> isValid(route.vehicle(), route.stops()))
                && keepsGroupsTogether(plan.routes());
    }

    public static boolean keepsGroupsTogether(List<Route> routes) {
        Map<String, Vehicle> vehicles = new HashMap<>();
        return routes.stream()
                .allMatch(route -> route.stops().stream()
                        .flatMap(stop -> stop.relations().stream())
                        .allMatch(relation -> vehicles.computeIfAbsent(
                                        relation.rule() + relation.group(), group -> route.vehicle())
                                .equals(route.vehicle())));
    }

    private static Optional<OracleRoute.Outcome> cheapest(Vehicle vehicle, List<Stop> stops) {
        if (KNOWN.size() > 50_000) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(
                List.of(vehicle, List.copyOf(stops)),
                key -> vehicle.rule().allows(stops)
                        ? withReloads(vehicle, stops, 0, List.of())
                                .flatMap(visits -> new OracleRoute(vehicle, visits).cheapest().stream())
                                .min(OracleRoute.Outcome.RANKING)
                        : Optional.empty());
    }

    private static Stream<List<Stop>> withReloads(Vehicle vehicle, List<Stop> stops, int leg, List<Stop> head) {
        if (head.size() - Math.min(leg, stops.size()) > vehicle.limit(Rule.MAX_RELOADS)) {
            return Stream.empty();
        }
        if (leg > stops.size()) {
            return Stream.of(head);
        }
        return Stream.concat(
                        Stream.of(List.<Stop>of()), vehicle.reloads().stream().map(List::of))
                .filter(reload -> leg >= vehicle.pinnedLegs()
                        || Objects.equals(
                                vehicle.pinnedReloads().get(leg),
                                reload.isEmpty() ? null : reload.get(0).id()))
                .flatMap(reload -> withReloads(
                        vehicle,
                        stops,
                        leg + 1,
                        Stream.of(head, reload, stops.subList(leg, Math.min(leg + 1, stops.size())))
                                .flatMap(List::stream)
                                .toList()));
    }
}
