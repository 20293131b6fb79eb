package io.github.tandemsolver.engine.internal.rule;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.List;
import org.jspecify.annotations.Nullable;

final class TimeWindowRule extends RoutingRule {
    TimeWindowRule() {
        super(Rule.TIME_WINDOW, Stage.TIMES, "Time window", "delay");
        reason = new Reason("no vehicle that may serve it can arrive within its time windows", "the time windows");
    }

    /** The hot path knows one window a stop. */
    @Override
    public boolean appliesTo(Request request) {
        return request.first().windows().size() > 1 || request.last().windows().size() > 1;
    }

    @Override
    public @Nullable RouteSummary summary(Vehicle vehicle) {
        return TimeSummary.of(vehicle);
    }

    @Override
    boolean needsEvaluator(Vehicle vehicle, List<SideConstraint> inUse) {
        return TimeSummary.isIncomplete(vehicle, inUse);
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        return route.timetable.start[stop] - close(route.itinerary.stops[stop]);
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return (requireNonNull(violation.stop()).safetyMargin() == 0
                        ? "reaches %s late by %s: it closes at %s"
                        : "reaches %s late by %s: with its safety margin it closes at %s")
                .formatted(
                        words.stop(violation),
                        words.of(violation.excess(), Wording.Unit.DURATION),
                        words.of(close(requireNonNull(violation.stop())), Wording.Unit.MOMENT));
    }

    private static long close(Stop stop) {
        return stop.windows().get(stop.windows().size() - 1).close();
    }
}
