package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

final class ShiftEndRule extends RoutingRule {
    ShiftEndRule() {
        super(Rule.SHIFT_END, Stage.TIMES, "Shift end", "delay");
        reason = new Reason(
                "no vehicle that may serve it can finish before its shift ends or its depot closes", "its shift");
    }

    @Override
    long excessAtEnd(TimedRoute route) {
        return route.timetable.end() - route.itinerary.vehicle().shift().close();
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "ends late by %s: %s at %s"
                .formatted(
                        words.of(violation.excess(), Wording.Unit.DURATION),
                        words.endOfShift(),
                        words.of(violation.vehicle().shift().close(), Wording.Unit.MOMENT));
    }
}
