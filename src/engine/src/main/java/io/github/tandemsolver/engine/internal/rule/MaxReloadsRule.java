package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

final class MaxReloadsRule extends RouteLimit {
    MaxReloadsRule() {
        super(Rule.MAX_RELOADS, "Maximum reloads", "max_reloads", Wording.Unit.COUNT);
        isInline = true;
        isKnownWithReloads = true;
    }

    @Override
    long measure(TimedRoute route) {
        return (long) route.itinerary.size - route.itinerary.taskCount;
    }
}
