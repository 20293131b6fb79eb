package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.math.BigDecimal;
import java.util.stream.Stream;

/** A vehicle's {@code costs}, in the file's currency. */
record Prices(BigDecimal fixed, BigDecimal perHour, BigDecimal perTaskHour, BigDecimal perKm) {
    private static final BigDecimal DEFAULT_PER_HOUR = BigDecimal.valueOf(3600);
    private static final int DECIMALS = 6;

    static Prices of(JsonValue vehicle) {
        return new Prices(
                price(vehicle, "fixed", BigDecimal.ZERO),
                price(vehicle, "per_hour", DEFAULT_PER_HOUR),
                price(vehicle, "per_task_hour", BigDecimal.ZERO),
                price(vehicle, "per_km", BigDecimal.ZERO));
    }

    /** For a vehicle whose legs are priced by a matrix. */
    static Prices besideMatrix(JsonValue vehicle) {
        Prices given = of(vehicle);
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
        return new Prices(given.fixed, BigDecimal.ZERO, given.perTaskHour, BigDecimal.ZERO);
    }

    /** The most that any of the prices has. */
    int decimals() {
        return Stream.of(fixed, perHour, perTaskHour, perKm)
                .mapToInt(price -> price.stripTrailingZeros().scale())
                .reduce(0, Math::max);
    }

    private static BigDecimal price(JsonValue vehicle, String key, BigDecimal byDefault) {
        return vehicle.find("costs")
                .flatMap(costs -> costs.find(key))
                .map(value -> value.scaled(1_000_000, (long) Limits.MAGNITUDE, "use a coarser unit"))
                .map(millionths -> BigDecimal.valueOf(millionths, DECIMALS))
                .orElse(byDefault);
    }
}
