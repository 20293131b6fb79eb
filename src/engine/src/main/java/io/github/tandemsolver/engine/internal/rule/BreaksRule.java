package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

final class BreaksRule extends RoutingRule {
    BreaksRule() {
        super(Rule.BREAKS, Stage.TIMES, "Breaks", "missing_break");
        reason = new Reason("no vehicle can serve it and also take its breaks", "its breaks");
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return !vehicle.breaks().isEmpty();
    }

    @Override
    public @Nullable RouteSummary summary(Vehicle vehicle) {
        return TimeSummary.of(vehicle);
    }

    /** The summary knows no loads. */
    @Override
    boolean needsEvaluator(Vehicle vehicle, List<SideConstraint> inUse) {
        return super.needsEvaluator(vehicle, inUse)
                || TimeSummary.isIncomplete(vehicle, inUse)
                || vehicle.breaks().stream().anyMatch(rest -> rest.maxLoad().dimensions() > 0);
    }

    @Override
    long excessAtEnd(TimedRoute route) {
        return route.timetable.breaks < route.itinerary.breaks.size() ? 1 : 0;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "cannot take all its breaks on this route";
    }

    @Override
    public Map<String, ToLongFunction<Violation>> penalties() {
        return Map.of(constraint, violation -> violation.vehicle().breaks().size());
    }
}
