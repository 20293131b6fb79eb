package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.HashMap;
import java.util.Map;

/** Reads vehicles, with their breaks and costs. */
final class VehicleReader {
    private final Locations locations;
    private final Amounts amounts;
    private final Costs costs;
    private final Map<String, JsonValue> ids = new HashMap<>();

    VehicleReader(Locations locations, Amounts amounts, Costs costs) {
        this.locations = locations;
        this.amounts = amounts;
        this.costs = costs;
    }

    /** Must come before the matrices are built, which cover every location. */
    void locateEnds(JsonValue vehicle) {
        int start = locations.locateIfGiven(vehicle, "start");
        int end = locations.locateIfGiven(vehicle, "end");
        if (start == Vehicle.ANYWHERE && end == Vehicle.ANYWHERE) {
            throw vehicle.error(
                    "The vehicle has neither a start nor an end.",
                    "add start or end, or start_index or end_index with matrices");
        }
    }

    Vehicle read(JsonValue vehicle, Travel travel) {
        Vehicle.Builder builder = Vehicle.builder(Values.uniqueId(vehicle, ids), travel)
                .start(locations.locateIfGiven(vehicle, "start"))
                .end(locations.locateIfGiven(vehicle, "end"))
                .capacity(amounts.capacity(vehicle))
                .skills(Values.skills(vehicle));
        vehicle.find("description").map(JsonValue::text).ifPresent(builder::description);
        vehicle.find("type").map(JsonValue::text).ifPresent(builder::type);
        vehicle.find("time_window").map(Values::window).ifPresent(shift -> builder.shift(shift.open(), shift.close()));
        vehicle.find("speed_factor").map(VehicleReader::speedFactor).ifPresent(builder::speedFactor);
        vehicle.find("max_tasks")
                .map(Values::whole)
                .ifPresent(most -> builder.maxStops((int) Math.min(most, Integer.MAX_VALUE)));
        vehicle.find("max_travel_time").map(Values::time).ifPresent(builder::maxTravelTime);
        vehicle.find("max_distance").map(Values::whole).ifPresent(builder::maxDistance);
        Map<String, JsonValue> breakIds = new HashMap<>();
        vehicle.items("breaks").forEach(rest -> builder.addBreak(rest(rest, Values.uniqueId(rest, breakIds))));
        costs.set(builder, vehicle, travel.costs() != null);
        return builder.build();
    }

    private Break rest(JsonValue rest, String id) {
        Break.Builder builder = Break.lasting(
                        id, rest.find("service").map(Values::time).orElse(0L))
                .maxLoad(amounts.read(rest, "max_load"));
        Values.windows(rest).forEach(window -> builder.window(window.open(), window.close()));
        rest.find("description").map(JsonValue::text).ifPresent(builder::description);
        return builder.build();
    }

    /** Rounded as in VROOM, where a second in the matrix takes a whole number of hundredths. */
    private static double speedFactor(JsonValue value) {
        double factor = value.number(0.01, 5, "give a factor, such as 0.8, not a speed");
        return (double) Values.TIME_SCALE / Math.round(Values.TIME_SCALE / factor);
    }
}
