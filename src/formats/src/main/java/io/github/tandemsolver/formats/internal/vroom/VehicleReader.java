package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.rule.RouteLimit;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.engine.internal.rule.Wording;
import io.github.tandemsolver.formats.internal.Scales;
import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a vehicle, with its breaks but without its prices. */
final class VehicleReader {
    private static final Comparator<Break> AS_LISTED = Comparator.comparingInt(rest -> 0);

    /** As VROOM sorts them. */
    private static final Comparator<Break> BY_FIRST_WINDOW = Comparator.comparing(
            rest -> rest.windows().get(0),
            Comparator.comparingLong(TimeWindow::open).thenComparingLong(TimeWindow::close));

    private final JsonValue vehicle;
    private final Terms terms;

    VehicleReader(JsonValue vehicle, Terms terms) {
        this.vehicle = vehicle;
        this.terms = terms;
    }

    /** Must come before the matrices are built, which cover every location. */
    void locatePlaces() {
        Stream.of("start", "end")
                .filter(key -> Terms.hasPlace(vehicle, key))
                .forEach(key -> terms.locate(vehicle, key));
        vehicle.items("reloads").forEach(reload -> terms.locate(reload, "location"));
    }

    TimeWindow shift() {
        return vehicle.find("time_window")
                .filter(window -> !window.items().isEmpty())
                .map(window -> Values.window(window, terms))
                .orElse(TimeWindow.ALWAYS);
    }

    /** Sets what the vehicle has keys for. */
    Vehicle.Builder describe(Vehicle.Builder builder, Scales scales, Dialect dialect) {
        if (Terms.hasPlace(vehicle, "start")) {
            builder.start(terms.locate(vehicle, "start"));
        }
        if (Terms.hasPlace(vehicle, "end")) {
            builder.end(terms.locate(vehicle, "end"));
        }
        vehicle.find("time_window").ifPresent(given -> builder.shift(shift().open(), shift().close()));
        vehicle.find("capacity").ifPresent(given -> builder.capacity(terms.capacity(vehicle)));
        vehicle.find("skills").ifPresent(given -> builder.skills(Values.skills(vehicle)));
        vehicle.find("description").map(JsonValue::text).ifPresent(builder::description);
        vehicle.find("type").map(JsonValue::text).ifPresent(builder::type);
        vehicle.find("speed_factor").map(VehicleReader::speedFactor).ifPresent(builder::speedFactor);
        for (RouteLimit rule : Rules.LIMITS) {
            vehicle.find(rule.cause).ifPresent(most -> builder.limit(rule.id, limit(most, rule.unit, scales)));
        }
        Map<String, JsonValue> breakIds = new HashMap<>();
        vehicle.items("breaks").stream()
                .map(rest -> rest(rest, Values.uniqueId(rest, breakIds)))
                .sorted(dialect.isFirstRelease() ? AS_LISTED : BY_FIRST_WINDOW)
                .forEach(builder::addBreak);
        vehicle.find("lifo").map(JsonValue::isTrue).ifPresent(builder::lastInFirstOut);
        vehicle.find("costs")
                .flatMap(costs -> costs.find("overtime_after"))
                .ifPresent(after -> builder.overtime(terms.timeLimit(after), 0));
        addReloads(builder);
        return builder;
    }

    private long limit(JsonValue most, Wording.Unit unit, Scales scales) {
        return switch (unit) {
            case COUNT ->
                most.exceeds(Integer.MAX_VALUE - 1) ? Request.NO_LIMIT : most.whole(Integer.MAX_VALUE, "leave it out");
            case MOMENT, DURATION -> terms.timeLimit(most);
            case DISTANCE -> Values.limit(most, scales.distance());
            case AMOUNT -> Values.limit(most, scales.amount());
        };
    }

    private void addReloads(Vehicle.Builder builder) {
        Map<String, JsonValue> ids = new HashMap<>();
        for (JsonValue reload : vehicle.items("reloads")) {
            Stop.Builder place = Stop.at(Values.uniqueId(reload, ids), terms.locate(reload, "location"));
            Values.windows(reload, terms).forEach(window -> place.window(window.open(), window.close()));
            reload.find("service").map(terms::time).ifPresent(place::service);
            reload.find("description").map(JsonValue::text).ifPresent(place::description);
            builder.addReload(place);
        }
        if (ids.isEmpty()) {
            vehicle.find("max_reloads")
                    .filter(most -> most.exceeds(0))
                    .ifPresent(most -> most.warn("A vehicle without reloads has no use for max_reloads."));
        }
        WarmStart.pinReloads(builder, vehicle.items("steps"), ids.keySet());
    }

    private Break rest(JsonValue rest, String id) {
        Break.Builder builder = Break.lasting(
                        id, rest.find("service").map(terms::time).orElse(0L))
                .maxLoad(terms.amountLimit(rest, "max_load"));
        Values.windows(rest, terms).forEach(window -> builder.window(window.open(), window.close()));
        rest.find("description").map(JsonValue::text).ifPresent(builder::description);
        return builder.build();
    }

    /** Rounded as in VROOM, where a second in the matrix takes a whole number of hundredths. */
    private static double speedFactor(JsonValue value) {
        double factor = value.number(0.01, 5, "give a factor, such as 0.8, not a speed");
        return (double) Values.TIME_SCALE / Math.round(Values.TIME_SCALE / factor);
    }
}
