package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.Map;
import java.util.function.ToLongFunction;

final class CapacityRule extends RoutingRule {
    CapacityRule() {
        super(Rule.CAPACITY, Stage.LOAD, "Capacity", "load");
        isInline = true;
        isKnownWithReloads = true;
        reason = new Reason("its amount exceeds the capacity of every vehicle that may serve it", "its capacity");
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return vehicle.capacity().dimensions() > 0;
    }

    @Override
    long excessAtStart(TimedRoute route) {
        return excessAt(route, -1);
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        return route.itinerary.overload(stop + 1, route.itinerary.vehicle().capacity());
    }

    @Override
    public boolean rulesOut(BestCase alone) {
        Amount capacity = alone.vehicle.capacity();
        return alone.request.pickedUp().excessOver(capacity)
                        + alone.request.delivered().excessOver(capacity)
                > 0;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "is overloaded by " + words.of(violation.excess(), Wording.Unit.AMOUNT)
                + (violation.stop() == null ? " at its start" : " after " + words.stop(violation));
    }

    @Override
    public Map<String, ToLongFunction<Violation>> penalties() {
        return Map.of(
                constraint,
                violation -> violation.stop() == null ? 0 : violation.excess(),
                "Capacity at start",
                violation -> violation.stop() == null ? violation.excess() : 0);
    }
}
