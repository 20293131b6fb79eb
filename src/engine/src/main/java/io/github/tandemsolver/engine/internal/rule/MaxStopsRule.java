package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import org.jspecify.annotations.Nullable;

final class MaxStopsRule extends RouteLimit {
    MaxStopsRule() {
        super(Rule.MAX_STOPS, "Maximum stops", "max_tasks", Wording.Unit.COUNT);
    }

    @Override
    long measure(Itinerary route) {
        return route.size;
    }

    @Override
    public boolean isInline() {
        return true;
    }

    @Override
    public @Nullable Reason whyNever(BestCase alone) {
        return alone.stops.length > alone.vehicle.maxStops()
                ? new Reason("no vehicle that may serve it is allowed that many stops", "its limit on stops")
                : null;
    }
}
