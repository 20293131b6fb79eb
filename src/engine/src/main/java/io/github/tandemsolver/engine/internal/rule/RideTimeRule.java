package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.List;

final class RideTimeRule extends RoutingRule {
    RideTimeRule() {
        super(Rule.RIDE_TIME, Stage.TIMES, "Ride time", "max_ride_time");
        reason = new Reason("no vehicle can keep its maximum ride time", "the maximum ride time");
    }

    @Override
    public boolean appliesTo(Request request) {
        return request.maxRideTime() != Request.NO_LIMIT;
    }

    @Override
    public RouteSummary summary(Vehicle vehicle) {
        return new RideSummary(vehicle);
    }

    /** Other summaries price times that no ride has delayed. */
    @Override
    boolean needsEvaluator(Vehicle vehicle, List<SideConstraint> inUse) {
        return inUse.stream().anyMatch(RuleSet::isPriceOfTime);
    }

    /** No pickup was delayed on a route that is late anyway, so there only what no delay could cure counts. */
    @Override
    long excessAt(TimedRoute route, int stop) {
        int pickup = route.itinerary.rideStart(stop);
        if (pickup < 0) {
            return 0;
        }
        return route.keepsWindows() || pickup < route.itinerary.done
                ? route.timetable.rideExcess(pickup, stop)
                : route.timetable.shortestRide(pickup, stop)
                        - route.itinerary.stops[stop].request().maxRideTime();
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "exceeds the max_ride_time from %s to %s by %s"
                .formatted(
                        words.partner(violation),
                        words.stop(violation),
                        words.of(violation.excess(), Wording.Unit.DURATION));
    }
}
