package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.Arrays;

final class MaxDistanceRule extends RouteLimit {
    MaxDistanceRule() {
        super(Rule.MAX_DISTANCE, "Maximum distance", "max_distance", Wording.Unit.DISTANCE);
        reason = new Reason(
                "it is beyond the maximum distance of every vehicle that may serve it", "its maximum distance");
    }

    @Override
    long measure(TimedRoute route) {
        return route.itinerary.totalDistance;
    }

    @Override
    public RouteSummary summary(Vehicle vehicle) {
        return new LegSum(vehicle::distance, vehicle.limit(id));
    }

    @Override
    public boolean rulesOut(BestCase alone) {
        return appliesTo(alone.vehicle)
                && Arrays.stream(alone.trips.distances(alone.vehicle, alone.stops))
                                .sum()
                        > alone.vehicle.limit(id);
    }
}
