package org.acme.deliveries;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

/** No overload and no lateness first, then little driving. */
public class DeliveryConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Truck.class)
                    .filter(truck -> truck.excessCrates() > 0)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, Truck::excessCrates)
                    .asConstraint("Capacity"),
            factory.forEach(Visit.class)
                    .filter(visit -> visit.minutesLate() > 0)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, Visit::minutesLate)
                    .asConstraint("Lateness"),
            factory.forEach(Truck.class)
                    .penalizeLong(HardSoftLongScore.ONE_SOFT, Truck::drivingSeconds)
                    .asConstraint("Driving")
        };
    }
}
