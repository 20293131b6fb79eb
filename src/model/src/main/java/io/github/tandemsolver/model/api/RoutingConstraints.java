package io.github.tandemsolver.model.api;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.internal.rule.RoutingRule;
import io.github.tandemsolver.engine.internal.rule.Rules;
import java.util.ArrayList;
import java.util.List;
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
        return Stream.of(constraints.rules(), constraints.objectives(), List.of(own))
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
        return constraints;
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

    private UniConstraintStream<RoutedVisit> visits() {
        return factory.forEachIncludingUnassigned(RoutedVisit.class);
    }

    private UniConstraintStream<RoutedVisit> lastVisits() {
        return visits().filter(visit -> visit.getRouteTotals() != null);
    }

    private UniConstraintStream<RoutedVisit> routesUnder(Predicate<Objective> applies) {
        return lastVisits().ifExists(factory.forEach(Objective.class).filter(applies));
    }

    private static RouteTotals totalsOf(RoutedVisit visit) {
        return requireNonNull(visit.getRouteTotals());
    }

    private static BendableLongScore soft(int level) {
        return BendableLongScore.ofSoft(HARD_LEVELS, SOFT_LEVELS, level, 1);
    }
}
