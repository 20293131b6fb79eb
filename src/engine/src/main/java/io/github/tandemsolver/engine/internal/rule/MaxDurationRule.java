package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

final class MaxDurationRule extends RouteLimit {
    MaxDurationRule() {
        super(Rule.MAX_DURATION, Stage.DUTY, "Maximum duration", "max_duration", Wording.Unit.DURATION);
        mindsDuty = true;
        isKnownWithReloads = true;
        reason = new Reason(
                "it takes longer than the maximum duration of every vehicle that may serve it", "its maximum duration");
    }

    @Override
    long measure(TimedRoute route) {
        return route.timetable.duty();
    }

    @Override
    public RouteSummary summary(Vehicle vehicle) {
        return new DutySummary(vehicle);
    }

    @Override
    public boolean rulesOut(BestCase alone) {
        if (!appliesTo(alone.vehicle) || !alone.timed().keepsWindows()) {
            return false;
        }
        TimedRoute route = alone.timedAnew();
        if (route.hasValidTimes()) {
            route.chooseTimes(() -> 0, true);
            return !holds(route);
        }
        return false;
    }
}
