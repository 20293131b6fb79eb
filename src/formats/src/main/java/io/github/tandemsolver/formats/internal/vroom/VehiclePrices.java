package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.math.BigDecimal;

/** A vehicle's {@code costs}, in the file's currency. */
record VehiclePrices(
        BigDecimal fixed,
        BigDecimal perHour,
        BigDecimal perTaskHour,
        BigDecimal perKm,
        BigDecimal perDutyHour,
        BigDecimal perOvertimeHour) {
    private static final BigDecimal DEFAULT_PER_HOUR = BigDecimal.valueOf(3600);

    static VehiclePrices of(JsonValue vehicle) {
        vehicle.find("costs")
                .filter(costs -> costs.has("per_overtime_hour") && !costs.has("overtime_after"))
                .ifPresent(costs -> {
                    throw costs.get("per_overtime_hour")
                            .badValue("needs a threshold beside it", "add overtime_after, in seconds of duty");
                });
        return new VehiclePrices(
                price(vehicle, "fixed", BigDecimal.ZERO),
                price(vehicle, "per_hour", DEFAULT_PER_HOUR),
                price(vehicle, "per_task_hour", BigDecimal.ZERO),
                price(vehicle, "per_km", BigDecimal.ZERO),
                price(vehicle, "per_duty_hour", BigDecimal.ZERO),
                price(vehicle, "per_overtime_hour", BigDecimal.ZERO));
    }

    /** For a vehicle whose legs are priced by a matrix. */
    static VehiclePrices besideMatrix(JsonValue vehicle) {
        VehiclePrices given = of(vehicle);
        if (given.perHour.compareTo(DEFAULT_PER_HOUR) != 0) {
            throw vehicle.get("costs")
                    .get("per_hour")
                    .badValue("contradicts the cost matrix of the vehicle's profile", "remove one of the two");
        }
        if (given.perKm.signum() > 0) {
            vehicle.get("costs")
                    .get("per_km")
                    .warn("The price per_km is not used, because a cost matrix prices the legs.");
        }
        return new VehiclePrices(
                given.fixed,
                BigDecimal.ZERO,
                given.perTaskHour,
                BigDecimal.ZERO,
                given.perDutyHour,
                given.perOvertimeHour);
    }

    /** Takes how many of the engine's units make one of the file's currency, an hour and a kilometre. */
    Vehicle.Builder on(Vehicle unpriced, Travel travel, long scale, long hour, long km) {
        Vehicle.Builder vehicle = unpriced.toBuilder(travel)
                .fixedCost(CostScale.perUnit(fixed, scale, 1))
                .costPerWorkTime(CostScale.perUnit(perTaskHour, scale, hour))
                .costPerDutyTime(CostScale.perUnit(perDutyHour, scale, hour))
                .overtime(unpriced.overtimeAfter(), CostScale.perUnit(perOvertimeHour, scale, hour));
        return travel.costs() != null
                ? vehicle
                : vehicle.costPerTravelTime(CostScale.perUnit(perHour, scale, hour))
                        .costPerDistance(CostScale.perUnit(perKm, scale, km));
    }

    /** A price under the {@code costs} of a vehicle, or of the file. */
    static BigDecimal price(JsonValue owner, String key, BigDecimal byDefault) {
        return owner.find("costs")
                .flatMap(costs -> costs.find(key))
                .map(Values::price)
                .orElse(byDefault);
    }
}
