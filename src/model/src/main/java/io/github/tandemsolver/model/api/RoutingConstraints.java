package io.github.tandemsolver.model.api;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.rule.DutyPrice;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.RoutingRule;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.engine.internal.rule.SameRouteRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
        return Stream.of(constraints.rules(), constraints.objectives(), constraints.prices(), List.of(own))
                .flatMap(List::stream)
                .toArray(Constraint[]::new);
    }

    /** The violations come from the engine, with the visits' shadow variables. */
    private List<Constraint> rules() {
        UniConstraintStream<RoutedVisit> offenders =
                visits().filter(visit -> !visit.getViolations().isEmpty());
        List<Constraint> constraints = new ArrayList<>();
        for (RoutingRule rule : Rules.ALL) {
            new TreeMap<>(rule.penalties()).forEach((name, penalty) -> {
                ToLongFunction<RoutedVisit> sum = visit -> visit.getViolations().stream()
                        .filter(violation -> violation.rule() == rule.id)
                        .mapToLong(penalty)
                        .sum();
                constraints.add(offenders
                        .filter(visit -> sum.applyAsLong(visit) > 0)
                        .penalizeLong(ONE_HARD, visit -> Math.min(LARGEST_PENALTY, sum.applyAsLong(visit)))
                        .asConstraint(name));
            });
        }
        constraints.add(visits().filter(visit -> !visit.getStop().relations().isEmpty() && visit.getPosition() != null)
                .map(visit -> visit.getStop().relations().stream()
                        .map(relation -> Map.entry(SameRouteRule.groupOf(relation), requireNonNull(visit.getVehicle())))
                        .toList())
                .flattenLast(entries -> entries)
                .groupBy(Map.Entry::getKey, ConstraintCollectors.countDistinct(entry -> entry.getValue()))
                .filter((group, vehicles) -> vehicles > 1)
                .penalizeLong(ONE_HARD, (group, vehicles) -> vehicles - 1)
                .asConstraint(Rules.of(Rule.SAME_ROUTE).constraint));
        return constraints;
    }

    private List<Constraint> prices() {
        List<Constraint> constraints = new ArrayList<>();
        for (DutyPrice price : List.of(Prices.PAID_DUTY, Prices.OVERTIME)) {
            constraints.add(routesUnder(objective -> objective == Objective.COST)
                    .filter(visit -> costOf(price, visit) > 0)
                    .penalizeLong(ONE_COST, visit -> costOf(price, visit))
                    .asConstraint(price.constraint));
        }
        constraints.add(lastVisits()
                .filter(visit -> costOf(Prices.LONGEST_DUTY, visit) > 0)
                .groupBy(ConstraintCollectors.<RoutedVisit, Long>max(visit -> costOf(Prices.LONGEST_DUTY, visit)))
                .penalizeLong(ONE_COST, highest -> highest)
                .asConstraint(Prices.LONGEST_DUTY.constraint));
        constraints.add(visits().filter(visit -> latenessCostOf(visit) > 0)
                .penalizeLong(ONE_COST, RoutingConstraints::latenessCostOf)
                .asConstraint(Prices.LATENESS.constraint));
        constraints.add(unserved(true)
                .filter(visit -> visit.getStop().kind() != Stop.Kind.DELIVERY)
                .penalizeLong(ONE_COST, visit -> Prices.PRIZE.of(visit.getStop().request()))
                .asConstraint(Prices.PRIZE.constraint));
        constraints.add(visits().filter(visit -> movePriceOf(visit) > 0)
                .penalizeLong(ONE_COST, RoutingConstraints::movePriceOf)
                .asConstraint(Prices.MOVE.constraint));
        return constraints;
    }

    private List<Constraint> objectives() {
        UniConstraintStream<RoutedVisit> unserved = unserved(false);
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

    private UniConstraintStream<RoutedVisit> visits() {
        return factory.forEachIncludingUnassigned(RoutedVisit.class);
    }

    private UniConstraintStream<RoutedVisit> unserved(boolean optional) {
        return visits().filter(visit ->
                visit.getPosition() == null && visit.getStop().request().isOptional() == optional);
    }

    private UniConstraintStream<RoutedVisit> lastVisits() {
        return visits().filter(visit -> visit.getRouteTotals() != null);
    }

    private UniConstraintStream<RoutedVisit> routesUnder(Predicate<Objective> applies) {
        return lastVisits().ifExists(factory.forEach(Objective.class).filter(applies));
    }

    private static long costOf(DutyPrice price, RoutedVisit last) {
        return price.of(totalsOf(last).vehicle(), requireNonNull(last.getDuty()));
    }

    private static long latenessCostOf(RoutedVisit visit) {
        Long start = visit.getServiceStart();
        return start == null ? 0 : Prices.LATENESS.of(visit.getStop(), start);
    }

    private static long movePriceOf(RoutedVisit visit) {
        Vehicle vehicle = visit.getVehicle();
        return vehicle == null ? 0 : Prices.MOVE.of(vehicle, visit.getStop().request());
    }

    private static RouteTotals totalsOf(RoutedVisit visit) {
        return requireNonNull(visit.getRouteTotals());
    }

    private static BendableLongScore soft(int level) {
        return BendableLongScore.ofSoft(HARD_LEVELS, SOFT_LEVELS, level, 1);
    }
}
