package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Vehicle;

/** A price that depends on a vehicle and the length of its duty. */
public abstract class DutyPrice extends SideConstraint {
    DutyPrice(String constraint) {
        super(constraint);
        mindsDuty = true;
        isKnownWithReloads = true;
    }

    public abstract long of(Vehicle vehicle, long duty);

    @Override
    public final RouteSummary summary(Vehicle vehicle) {
        return new DutySummary(vehicle);
    }

    /** A problem's checks bound the prices of good departures only. */
    static long product(long price, long time) {
        long product = price * time;
        return Math.multiplyHigh(price, time) == 0 && product >= 0
                ? Math.min(product, Request.NO_LIMIT)
                : Request.NO_LIMIT;
    }
}
