package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.List;

/** What it costs to start work after a stop's due time. */
public final class LatenessPrice extends SideConstraint {
    LatenessPrice() {
        super("Lateness");
    }

    @Override
    public boolean appliesTo(Request request) {
        return request.first().due() != Request.NO_LIMIT || request.last().due() != Request.NO_LIMIT;
    }

    public long of(Stop stop, long start) {
        long late = start - stop.due();
        return late <= 0 ? 0 : Math.round(stop.costPerLateTime() * (double) late);
    }

    public long of(TimedRoute route) {
        long sum = 0;
        for (int stop = 0; route.itinerary.hasDueTime && stop < route.itinerary.size; stop++) {
            sum += of(route.itinerary.stops[stop], route.timetable.start[stop]);
        }
        return sum;
    }

    @Override
    public RouteSummary summary(Vehicle vehicle) {
        return new DelaySummary() {
            @Override
            protected long ofStart(Stop stop, long start) {
                return of(stop, start);
            }
        };
    }

    /** A departure that moves makes stops later than the summary knows. */
    @Override
    boolean needsEvaluator(Vehicle vehicle, List<SideConstraint> inUse) {
        return inUse.stream().anyMatch(other -> other.summary(vehicle) instanceof DutySummary);
    }
}
