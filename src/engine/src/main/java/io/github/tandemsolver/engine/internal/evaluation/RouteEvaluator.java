package io.github.tandemsolver.engine.internal.evaluation;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.RoutingRule;
import io.github.tandemsolver.engine.internal.rule.RuleSet;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Judges a sequence of stops by all the rules, after choosing its reloads, breaks and departure. Reusable; not thread-safe.
 */
public final class RouteEvaluator {
    public final TimedRoute route = new TimedRoute();
    private final Itinerary itinerary = route.itinerary;

    private final ReloadPlanner reloadPlanner = new ReloadPlanner(route, this::keepsRules, this::cost);

    @SuppressWarnings("NullAway.Init") // Set by each load.
    private RuleSet inUse;

    private boolean choosesReloads;

    public void load(Vehicle vehicle, Stop[] stops, int size) {
        load(vehicle, RuleSet.forStops(Arrays.asList(stops).subList(0, size)).apply(vehicle), stops, size);
    }

    /** Asks only the given rules, which must include all that apply. */
    public void load(Vehicle vehicle, RuleSet rules, Stop[] stops, int size) {
        inUse = rules;
        choosesReloads = size > 0 && !vehicle.reloads().isEmpty();
        route.load(vehicle, stops, size, null);
    }

    /** Gives the loaded route exactly these reloads. */
    public void fixReloads(Map<Integer, String> idsByLeg) {
        @Nullable Stop[] reloads = new Stop[itinerary.taskCount + 1];
        idsByLeg.forEach((leg, id) -> reloads[leg] = itinerary.vehicle().reloads().stream()
                .filter(reload -> reload.id().equals(id))
                .findAny()
                .orElseThrow());
        choosesReloads = false;
        route.load(itinerary.vehicle(), itinerary.tasks, itinerary.taskCount, reloads);
    }

    /** Takes the order of pickups and deliveries as given. If it is valid, the route has its cheapest reloads and times. */
    public boolean isValid() {
        if (!choosesReloads) {
            return keepsRules();
        } else if (reloadPlanner.placeCheapest(inUse)) {
            return true;
        } else if (itinerary.tolerances.isEmpty()) {
            return false;
        }
        // The tolerances may be those of the reloads that finish() falls back on.
        reloadPlanner.placeWhereNeeded();
        return keepsRules();
    }

    /** Of a valid route, under the objective. */
    public long cost(Objective objective) {
        return itinerary.extraCost()
                + Prices.MOVE.of(itinerary)
                + (objective == Objective.COST ? cost() : itinerary.totalDistance + Prices.LATENESS.of(route));
    }

    /** The work done by the last search for reloads. */
    public int reloadEffort() {
        return choosesReloads ? reloadPlanner.effort() : 0;
    }

    /** Leaves the route as it would be driven, valid or not. */
    public void finish() {
        if (choosesReloads && !reloadPlanner.placeCheapest(inUse)) {
            reloadPlanner.placeWhereNeeded();
        }
        if (choosesTimes() && route.hasValidTimes()) {
            route.chooseTimes(this::costOfTimes, inUse.mindsDuty);
        } else {
            route.finishTimes();
        }
    }

    /** Finishes the route, and lists each broken rule from the start to the end. */
    public List<Violation> violations() {
        finish();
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

    /** Finishes the route, and counts what {@link #violations} would list. */
    public int countViolations() {
        finish();
        int count = 0;
        for (int position = -1; position <= itinerary.size && itinerary.size > 0; position++) {
            for (RoutingRule rule : Rules.ALL) {
                count += rule.excess(route, position) > 0 ? 1 : 0;
            }
        }
        return count;
    }

    private long cost() {
        return itinerary.totalCost + (choosesTimes() ? costOfTimes() : 0);
    }

    private long costOfTimes() {
        return Prices.ofDuty(itinerary.vehicle(), route.timetable.duty()) + Prices.LATENESS.of(route);
    }

    private boolean choosesTimes() {
        return itinerary.size > 0 && (inUse.mindsDuty || itinerary.hasDueTime);
    }

    private boolean keepsRules() {
        if (itinerary.size == 0) {
            return true;
        }
        if (!holdBetween(RoutingRule.Stage.QUALIFICATION, RoutingRule.Stage.OWN) || !route.hasValidTimes()) {
            return false;
        }
        if (choosesTimes()) {
            route.chooseTimes(this::costOfTimes, inUse.mindsDuty);
        }
        return holdBetween(RoutingRule.Stage.DUTY, RoutingRule.Stage.DUTY);
    }

    private boolean holdBetween(RoutingRule.Stage first, RoutingRule.Stage last) {
        for (int i = 0; i < inUse.rules.size(); i++) {
            RoutingRule rule = inUse.rules.get(i);
            if (rule.stage.compareTo(first) >= 0
                    && rule.stage.compareTo(last) <= 0
                    && !(itinerary.tolerances.isEmpty()
                            ? rule.holds(route)
                            : rule.holdsWithin(route, itinerary.tolerances))) {
                return false;
            }
        }
        return true;
    }
}
