package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.math.BigInteger;
import java.util.List;

/**
 * Turns prices into the engine's costs, in the coarsest unit that keeps them exact. That leaves sums room for the huge
 * values of legs that cannot be driven.
 */
final class Costs {
    private static final long DEFAULT_PER_HOUR = 3600;
    private static final long METRES_PER_KM = 1000;
    /** At this scale, any price per hour is the cost of one unit of time. */
    private static final long FINEST_SCALE = 3600 * Values.TIME_SCALE;

    private final long divisor;

    Costs(List<Profile> profiles) {
        long common = FINEST_SCALE;
        for (Profile profile : profiles) {
            for (JsonValue vehicle : profile.vehicles()) {
                common = gcd(common, perWorkTime(vehicle));
                if (profile.matrix("costs").isEmpty()) {
                    common = gcd(gcd(common, perTravelTime(vehicle)), perMetre(vehicle));
                }
            }
        }
        divisor = common;
    }

    static boolean paysForDistance(JsonValue vehicle) {
        return perMetre(vehicle) > 0;
    }

    /** How many of the engine's units make one unit of the file. */
    long scale() {
        return FINEST_SCALE / divisor;
    }

    Matrix scaled(Matrix costs) {
        long scale = scale();
        return scale == 1 ? costs : Matrix.of(costs.size(), (from, to) -> costs.get(from, to) * scale);
    }

    void set(Vehicle.Builder builder, JsonValue vehicle, boolean hasCostMatrix) {
        builder.fixedCost(price(vehicle, "fixed", 0) * scale()).costPerWorkTime(perWorkTime(vehicle) / divisor);
        if (!hasCostMatrix) {
            builder.costPerTravelTime(perTravelTime(vehicle) / divisor).costPerDistance(perMetre(vehicle) / divisor);
        } else if (perTravelTime(vehicle) != DEFAULT_PER_HOUR) {
            throw vehicle.get("costs")
                    .get("per_hour")
                    .badValue("contradicts the cost matrix of the vehicle's profile", "remove one of the two");
        } else if (paysForDistance(vehicle)) {
            vehicle.get("costs")
                    .get("per_km")
                    .warn("The price per_km is not used, because a cost matrix prices the legs.");
        }
    }

    private static long perTravelTime(JsonValue vehicle) {
        return price(vehicle, "per_hour", DEFAULT_PER_HOUR);
    }

    private static long perWorkTime(JsonValue vehicle) {
        return price(vehicle, "per_task_hour", 0);
    }

    private static long perMetre(JsonValue vehicle) {
        return price(vehicle, "per_km", 0) * FINEST_SCALE / METRES_PER_KM;
    }

    private static long price(JsonValue vehicle, String key, long byDefault) {
        return vehicle.find("costs")
                .flatMap(costs -> costs.find(key))
                .map(Values::whole)
                .orElse(byDefault);
    }

    private static long gcd(long one, long other) {
        return BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
    }
}
