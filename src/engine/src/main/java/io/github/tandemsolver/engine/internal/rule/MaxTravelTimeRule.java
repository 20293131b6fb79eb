package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.Arrays;

final class MaxTravelTimeRule extends RouteLimit {
    MaxTravelTimeRule() {
        super(Rule.MAX_TRAVEL_TIME, "Maximum travel time", "max_travel_time", Wording.Unit.DURATION);
        reason = new Reason(
                "it is beyond the maximum travel time of every vehicle that may serve it", "its maximum travel time");
    }

    @Override
    long measure(TimedRoute route) {
        return route.itinerary.totalTravelTime;
    }

    @Override
    public RouteSummary summary(Vehicle vehicle) {
        return new LegSum(vehicle::travelTime, vehicle.limit(id));
    }

    @Override
    public boolean rulesOut(BestCase alone) {
        return appliesTo(alone.vehicle)
                && Arrays.stream(alone.trips.travelTimes(alone.vehicle, alone.stops))
                                .sum()
                        > alone.vehicle.limit(id);
    }
}
