package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

/** A rule that bounds one measure of a whole route by {@link Vehicle#limit}. Its JSON key is its cause. */
public abstract class RouteLimit extends RoutingRule {
    public final Wording.Unit unit;

    RouteLimit(Rule id, String constraint, String key, Wording.Unit unit) {
        this(id, Stage.LIMITS, constraint, key, unit);
    }

    RouteLimit(Rule id, Stage stage, String constraint, String key, Wording.Unit unit) {
        super(id, stage, constraint, key);
        this.unit = unit;
    }

    abstract long measure(TimedRoute route);

    @Override
    public final boolean appliesTo(Vehicle vehicle) {
        return vehicle.limit(id) != Request.NO_LIMIT;
    }

    @Override
    public final boolean holds(TimedRoute route) {
        return excessAtEnd(route) <= 0;
    }

    @Override
    final long excessAtEnd(TimedRoute route) {
        return measure(route) - route.itinerary.vehicle().limit(id);
    }

    @Override
    public final String describe(Violation violation, Wording words) {
        return "exceeds its %s of %s by %s"
                .formatted(cause, words.of(violation.vehicle().limit(id), unit), words.of(violation.excess(), unit));
    }
}
