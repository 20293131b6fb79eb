package io.github.tandemsolver.model.api;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Tandem's constraints, for use in any {@link ConstraintProvider}. The score has one hard level and four soft ones:
 * unserved priority, unserved stops, vehicles, and distance or cost. The solution must hold its {@link Objective} as a
 * problem fact.
 */
public final class RoutingConstraints {
    public static final int HARD_LEVELS = 1;
    public static final int SOFT_LEVELS = 4;

    /** The weight of a broken rule. */
    public static final BendableLongScore ONE_HARD = BendableLongScore.ofHard(HARD_LEVELS, SOFT_LEVELS, 0, 1);
    /** The weight of one unit of distance or cost. */
    public static final BendableLongScore ONE_COST = soft(3);

    /** Keeps the sum over all visits from overflowing, however late each is. */
    private static final long LARGEST_PENALTY = 1L << 44;

    private final ConstraintFactory factory;

    private RoutingConstraints(ConstraintFactory factory) {
        this.factory = factory;
    }

    /** Tandem's constraints, followed by your own. */
    public static Constraint[] all(ConstraintFactory factory, Constraint... own) {
        RoutingConstraints constraints = new RoutingConstraints(factory);
        return Stream.of(constraints.visitRules(), constraints.routeRules(), constraints.objectives(), List.of(own))
                .flatMap(List::stream)
                .toArray(Constraint[]::new);
    }

    private List<Constraint> visitRules() {
        return List.of(
                visitRule("Same vehicle", visit -> visit.getPickupBeforeDelivery() == null ? 1 : 0),
                visitRule(
                        "Precedence",
                        visit -> visit.getStop().kind() == Stop.Kind.DELIVERY
                                        && Objects.equals(visit.getPickupBeforeDelivery(), false)
                                ? 1
                                : 0),
                visitRule(
                        "Capacity",
                        visit -> requireNonNull(visit.getLoad())
                                .excessOver(vehicleOf(visit).capacity())),
                visitRule("Time window", RoutingConstraints::lateness),
                visitRule(
                        "Skills",
                        visit -> vehicleOf(visit)
                                        .skills()
                                        .containsAll(visit.getStop().request().skills())
                                ? 0
                                : 1),
                visitRule(
                        "Undrivable leg",
                        visit -> visit.getViolations().stream()
                                .filter(violation -> violation.rule() == Rule.UNDRIVABLE_LEG)
                                .count()),
                visitRule("Ride time", visit -> requireNonNull(visit.getRideExcess())));
    }

    private List<Constraint> routeRules() {
        return List.of(
                routeRule(
                        "Capacity at start",
                        route -> route.initialLoad().excessOver(route.vehicle().capacity())),
                routeRule(
                        "Shift end",
                        route -> route.end() - route.vehicle().shift().close()),
                routeRule("Breaks", RouteTotals::missedBreaks),
                routeRule("Route rule", route -> route.keepsOwnRule() ? 0 : 1),
                routeRule(
                        "Maximum stops",
                        route -> route.stops() - route.vehicle().maxStops()),
                routeRule(
                        "Maximum travel time",
                        route -> route.travelTime() - route.vehicle().maxTravelTime()),
                routeRule(
                        "Maximum distance",
                        route -> route.distance() - route.vehicle().maxDistance()));
    }

    private List<Constraint> objectives() {
        UniConstraintStream<RoutedVisit> unserved = visits().filter(visit -> visit.getPosition() == null);
        return List.of(
                unserved.penalizeLong(
                                soft(0), visit -> visit.getStop().request().priority())
                        .asConstraint("Unserved priority"),
                unserved.penalize(soft(1)).asConstraint("Unserved stops"),
                routesUnder(objective -> objective == Objective.VEHICLES)
                        .penalize(soft(2))
                        .asConstraint("Vehicles"),
                routesUnder(objective -> objective != Objective.COST)
                        .penalizeLong(ONE_COST, visit -> totalsOf(visit).distance())
                        .asConstraint("Distance"),
                routesUnder(objective -> objective == Objective.COST)
                        .penalizeLong(ONE_COST, visit -> totalsOf(visit).cost())
                        .asConstraint("Cost"),
                lastVisits()
                        .filter(visit -> totalsOf(visit).extraCost() > 0)
                        .penalizeLong(ONE_COST, visit -> totalsOf(visit).extraCost())
                        .asConstraint("Extra cost"));
    }

    private Constraint visitRule(String name, ToLongFunction<RoutedVisit> excess) {
        return rule(name, visits().filter(visit -> visit.getPosition() != null), excess);
    }

    private Constraint routeRule(String name, ToLongFunction<RouteTotals> excess) {
        return rule(name, lastVisits(), visit -> excess.applyAsLong(totalsOf(visit)));
    }

    private static Constraint rule(
            String name, UniConstraintStream<RoutedVisit> visits, ToLongFunction<RoutedVisit> excess) {
        return visits.filter(visit -> excess.applyAsLong(visit) > 0)
                .penalizeLong(ONE_HARD, visit -> Math.min(LARGEST_PENALTY, excess.applyAsLong(visit)))
                .asConstraint(name);
    }

    private UniConstraintStream<RoutedVisit> visits() {
        return factory.forEachIncludingUnassigned(RoutedVisit.class);
    }

    private UniConstraintStream<RoutedVisit> lastVisits() {
        return visits().filter(visit -> visit.getRouteTotals() != null);
    }

    private UniConstraintStream<RoutedVisit> routesUnder(Predicate<Objective> applies) {
        return lastVisits().ifExists(factory.forEach(Objective.class).filter(applies));
    }

    private static long lateness(RoutedVisit visit) {
        List<TimeWindow> windows = visit.getStop().windows();
        return requireNonNull(visit.getServiceStart())
                - windows.get(windows.size() - 1).close();
    }

    private static Vehicle vehicleOf(RoutedVisit visit) {
        return requireNonNull(visit.getVehicle());
    }

    private static RouteTotals totalsOf(RoutedVisit visit) {
        return requireNonNull(visit.getRouteTotals());
    }

    private static BendableLongScore soft(int level) {
        return BendableLongScore.ofSoft(HARD_LEVELS, SOFT_LEVELS, level, 1);
    }
}
