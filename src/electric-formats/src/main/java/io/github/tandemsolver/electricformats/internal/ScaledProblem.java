package io.github.tandemsolver.electricformats.internal;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.Point;
import java.util.List;

/** A file's problem in whole numbers, with the way back to the file's units and its points, if it has any. */
public record ScaledProblem(ElectricProblem problem, Scale distance, Scale time, List<Point> points) {
    public static ScaledProblem of(Sheet sheet) {
        int size = sheet.locations();
        Scale distance = scaleOf(size, sheet::distance);
        Scale time = scaleOf(size, sheet::duration);
        Sheet.Fleet fleet = sheet.fleet();
        double recharging = fleet.consumption() / fleet.rechargeRate() * time.factor() / distance.factor();
        ElectricProblem.Builder problem = ElectricProblem.builder(
                        Travel.of(time.legs(size, sheet::duration)).withDistances(distance.legs(size, sheet::distance)))
                .depot(sheet.depot())
                .vehicles(fleet.vehicles())
                .capacity(fleet.capacity())
                .range(distance.limit(fleet.consumption() == 0 ? Sheet.NONE : fleet.battery() / fleet.consumption()))
                .rechargeTimePerDistance(recharging * (1 - Scale.TOLERANCE))
                .drivingLimit(time.limit(fleet.drivingLimit()))
                .transfers(sheet.transfers());
        for (Sheet.Order order : sheet.orders()) {
            problem.request(ElectricRequest.of(order.id(), order.pickup(), order.delivery())
                    .withAmount(order.amount())
                    .withDeadline(time.limit(order.deadline())));
        }
        return new ScaledProblem(problem.build(), distance, time, sheet.points());
    }

    public ScaledProblem withoutTransfers() {
        return new ScaledProblem(problem.toBuilder().transfers(false).build(), distance, time, points);
    }

    private static Scale scaleOf(int size, Scale.Legs legs) {
        double longest = 0;
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                longest = Math.max(longest, legs.get(from, to));
            }
        }
        return Scale.forLegsUpTo(longest);
    }
}
