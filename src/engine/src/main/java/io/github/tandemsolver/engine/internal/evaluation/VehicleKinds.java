package io.github.tandemsolver.engine.internal.evaluation;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Progress;
import java.util.List;
import java.util.stream.Stream;

/** Recognises vehicles that can stand in for each other. */
public final class VehicleKinds {
    private VehicleKinds() {}

    /** A value that is equal for two vehicles if every route is as valid and as costly on one as on the other. */
    public static Object keyOf(Vehicle vehicle) {
        Progress progress = Progress.of(vehicle);
        if (progress.needsEvaluator()
                || progress.status() != Progress.Status.IN_SERVICE
                || progress.commitments().singlesOut(vehicle)) {
            return vehicle;
        }
        return List.of(
                progress.now(),
                vehicle.travel(),
                vehicle.start(),
                vehicle.end(),
                vehicle.shift(),
                vehicle.capacity(),
                vehicle.skills(),
                vehicle.type(),
                vehicle.speedFactor(),
                vehicle.breaks().stream()
                        .map(rest -> List.of(rest.duration(), rest.windows(), rest.maxLoad()))
                        .toList(),
                Stream.of(Rule.values()).map(vehicle::limit).toList(),
                vehicle.fixedCost(),
                vehicle.costPerTravelTime(),
                vehicle.costPerDistance(),
                vehicle.costPerWorkTime(),
                vehicle.costPerDutyTime(),
                vehicle.overtimeAfter(),
                vehicle.costPerOvertime(),
                vehicle.costPerLongestDuty(),
                vehicle.reloads().stream()
                        .map(reload -> List.of(
                                reload.location(), reload.windows(), reload.setup(vehicle), reload.service(vehicle)))
                        .toList(),
                vehicle.pinnedLegs(),
                vehicle.pinnedReloads(),
                vehicle.isLastInFirstOut(),
                vehicle.rule(),
                vehicle.extraCost());
    }
}
