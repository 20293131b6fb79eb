package io.github.tandemsolver.engine.internal.evaluation;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.rule.RoutingRule;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.ArrayList;
import java.util.List;

/** Judges a sequence of stops by all the rules. Reusable, and allocates only to grow; not thread-safe. */
public final class RouteEvaluator {
    public final TimedRoute route = new TimedRoute();
    private List<RoutingRule> rules = Rules.ALL;

    public void load(Vehicle vehicle, Stop[] stops, int size) {
        load(vehicle, Rules.ALL, stops, size);
    }

    /** Asks only the given rules, which must include all that apply. */
    public void load(Vehicle vehicle, List<RoutingRule> inUse, Stop[] stops, int size) {
        rules = inUse;
        route.load(vehicle, stops, size);
    }

    /** Takes the order of pickups and deliveries as given. */
    public boolean isValid() {
        for (int i = 0; i < rules.size() && route.itinerary.size > 0; i++) {
            RoutingRule rule = rules.get(i);
            if (rule.stage != RoutingRule.Stage.PAIRING
                    && rule.stage != RoutingRule.Stage.TIMES
                    && !rule.holds(route)) {
                return false;
            }
        }
        return route.itinerary.size == 0 || route.hasValidTimes();
    }

    /** Finishes the route's times, and lists each broken rule from the start to the end. */
    public List<Violation> violations() {
        route.finishTimes();
        Itinerary itinerary = route.itinerary;
        List<Violation> found = new ArrayList<>();
        for (int position = -1; position <= itinerary.size && itinerary.size > 0; position++) {
            for (RoutingRule rule : Rules.ALL) {
                long excess = rule.excess(route, position);
                if (excess > 0) {
                    Stop stop = position < 0 || position == itinerary.size ? null : itinerary.stops[position];
                    found.add(new Violation(rule.id, itinerary.vehicle(), stop, excess));
                }
            }
        }
        return List.copyOf(found);
    }
}
