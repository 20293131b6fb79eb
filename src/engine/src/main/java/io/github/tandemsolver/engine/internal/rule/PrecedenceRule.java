package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

final class PrecedenceRule extends RoutingRule {
    PrecedenceRule() {
        super(Rule.PRECEDENCE, Stage.PAIRING, "Precedence", "precedence");
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        return route.itinerary.stops[stop].kind() == Stop.Kind.DELIVERY && route.itinerary.partnerOf(stop) > stop
                ? 1
                : 0;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "visits " + words.stop(violation) + " before its " + words.partner(violation);
    }
}
