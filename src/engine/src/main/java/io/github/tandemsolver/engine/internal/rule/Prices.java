package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Vehicle;
import java.util.List;

/** The soft rules. Duty and overtime are among a vehicle's prices; the others count under every objective. */
public final class Prices {
    public static final PaidDutyPrice PAID_DUTY = new PaidDutyPrice();
    public static final OvertimePrice OVERTIME = new OvertimePrice();
    public static final LongestDutyPrice LONGEST_DUTY = new LongestDutyPrice();
    public static final LatenessPrice LATENESS = new LatenessPrice();
    public static final PrizePrice PRIZE = new PrizePrice();
    public static final MovePrice MOVE = new MovePrice();

    static final List<SideConstraint> ALL = List.of(PAID_DUTY, OVERTIME, LONGEST_DUTY, LATENESS, PRIZE, MOVE);

    private Prices() {}

    /** What one route pays for its duty. */
    public static long ofDuty(Vehicle vehicle, long duty) {
        return PAID_DUTY.of(vehicle, duty) + OVERTIME.of(vehicle, duty);
    }
}
