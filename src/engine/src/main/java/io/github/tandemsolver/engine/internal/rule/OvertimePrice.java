package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Vehicle;

public final class OvertimePrice extends DutyPrice {
    OvertimePrice() {
        super("Overtime");
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return vehicle.overtimeAfter() != Request.NO_LIMIT;
    }

    public long timeOf(Vehicle vehicle, long duty) {
        return Math.max(0, duty - vehicle.overtimeAfter());
    }

    @Override
    public long of(Vehicle vehicle, long duty) {
        return product(vehicle.costPerOvertime(), timeOf(vehicle, duty));
    }
}
