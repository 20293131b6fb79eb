package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Relation;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;

/** The one rule between routes. The search keeps it by how it edits a plan, and no single route shows it. */
public final class SameRouteRule extends RoutingRule {
    SameRouteRule() {
        super(Rule.SAME_ROUTE, Stage.PAIRING, "Same route", "same_route");
    }

    /** Equal for the relations of one group. */
    public static Relation groupOf(Relation relation) {
        return new Relation(relation.rule(), relation.group(), 0);
    }

    /** One for each vehicle beyond the first that has stops of a group. */
    public static List<Violation> violations(Map<Vehicle, List<Stop>> routes) {
        Map<Relation, Set<Vehicle>> vehicles = new HashMap<>();
        List<Violation> found = new ArrayList<>();
        routes.forEach((vehicle, stops) ->
                stops.forEach(stop -> stop.relations().forEach(relation -> {
                    Set<Vehicle> used = vehicles.computeIfAbsent(groupOf(relation), group -> new HashSet<>());
                    if (used.add(vehicle) && used.size() > 1) {
                        found.add(new Violation(Rule.SAME_ROUTE, vehicle, stop, 1));
                    }
                })));
        return found;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "visits " + words.stop(violation) + ", but another vehicle visits a stop that is related to it";
    }

    @Override
    public Map<String, ToLongFunction<Violation>> penalties() {
        return Map.of();
    }
}
