package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

final class UndrivableLegRule extends RoutingRule {
    UndrivableLegRule() {
        super(Rule.UNDRIVABLE_LEG, Stage.LOAD, "Undrivable leg", "undrivable_leg");
        reason = new Reason("every way to it or back has a leg that cannot be driven", "a leg that it cannot drive");
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return vehicle.travel().hasUndrivableLegs();
    }

    @Override
    public RouteSummary summary(Vehicle vehicle) {
        return new LegSum((from, to) -> vehicle.canDrive(from, to) ? 0 : 1, 0);
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        Itinerary legs = route.itinerary;
        return legs.vehicle().canDrive(legs.originOf(stop), legs.locationAt(stop)) ? 0 : 1;
    }

    @Override
    long excessAtEnd(TimedRoute route) {
        return excessAt(route, route.itinerary.size);
    }

    @Override
    public boolean rulesOut(BestCase alone) {
        return !alone.trips.canReach(alone.vehicle, alone.stops);
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "cannot drive the leg to " + (violation.stop() == null ? "its end" : words.stop(violation));
    }
}
