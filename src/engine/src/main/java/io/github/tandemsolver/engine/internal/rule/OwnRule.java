package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.RouteRule;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

/** A vehicle's {@link RouteRule}. The search asks it together with the vehicle's own cost, without scheduling the route. */
final class OwnRule extends RoutingRule {
    OwnRule() {
        super(Rule.OWN_RULE, Stage.OWN, "Route rule", "own_rule");
        isInline = true;
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return !vehicle.rule().equals(RouteRule.NONE);
    }

    @Override
    long excessAtEnd(TimedRoute route) {
        return route.itinerary.keepsOwnRule() ? 0 : 1;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "breaks a rule of its own";
    }
}
