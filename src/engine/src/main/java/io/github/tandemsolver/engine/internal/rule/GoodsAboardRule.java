package io.github.tandemsolver.engine.internal.rule;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

/** A vehicle that has left delivers from the depot exactly what it has aboard, until it reloads. */
final class GoodsAboardRule extends RoutingRule {
    GoodsAboardRule() {
        super(Rule.GOODS_ABOARD, Stage.LOAD, "Goods aboard", "goods_aboard");
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return Progress.of(vehicle).history() != null;
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        Itinerary itinerary = route.itinerary;
        History history = itinerary.history;
        if (history == null || stop < itinerary.done || !itinerary.stops[stop].isSuppliedFromDepot()) {
            return 0;
        }
        boolean isOnThisTrip = itinerary.loadingBefore(stop) < itinerary.done;
        return isOnThisTrip == history.aboard().contains(itinerary.stops[stop].request()) ? 0 : 1;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        History history = requireNonNull(Progress.of(violation.vehicle()).history());
        return history.aboard().contains(requireNonNull(violation.stop()).request())
                ? "reloads before it has delivered the goods of " + words.stop(violation)
                : "has left without the goods of " + words.stop(violation);
    }
}
