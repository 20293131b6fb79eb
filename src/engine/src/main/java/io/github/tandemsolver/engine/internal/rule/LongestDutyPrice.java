package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Vehicle;

/** A plan pays only the highest of these. A route's departure and reloads are chosen without it, except between equals. */
public final class LongestDutyPrice extends DutyPrice {
    LongestDutyPrice() {
        super("Longest duty");
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return vehicle.costPerLongestDuty() > 0;
    }

    @Override
    public long of(Vehicle vehicle, long duty) {
        return product(vehicle.costPerLongestDuty(), duty);
    }
}
