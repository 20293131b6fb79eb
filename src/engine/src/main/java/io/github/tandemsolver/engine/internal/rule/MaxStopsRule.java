package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

final class MaxStopsRule extends RouteLimit {
    MaxStopsRule() {
        super(Rule.MAX_STOPS, "Maximum stops", "max_tasks", Wording.Unit.COUNT);
        isInline = true;
        isKnownWithReloads = true;
        reason = new Reason("no vehicle that may serve it is allowed that many stops", "its limit on stops");
    }

    @Override
    long measure(TimedRoute route) {
        return route.itinerary.taskCount;
    }

    @Override
    public boolean rulesOut(BestCase alone) {
        return alone.stops.length > alone.vehicle.maxStops();
    }
}
