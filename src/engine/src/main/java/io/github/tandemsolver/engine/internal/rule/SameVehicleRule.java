package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

final class SameVehicleRule extends RoutingRule {
    SameVehicleRule() {
        super(Rule.SAME_VEHICLE, Stage.PAIRING, "Same vehicle", "precedence");
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        return route.itinerary.partnerOf(stop) < 0 ? 1 : 0;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "visits " + words.stop(violation) + " but not its " + words.partner(violation);
    }
}
