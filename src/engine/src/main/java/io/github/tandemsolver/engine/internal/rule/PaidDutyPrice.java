package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Vehicle;

public final class PaidDutyPrice extends DutyPrice {
    PaidDutyPrice() {
        super("Paid duty");
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return vehicle.costPerDutyTime() > 0;
    }

    @Override
    public long of(Vehicle vehicle, long duty) {
        return product(vehicle.costPerDutyTime(), duty);
    }
}
