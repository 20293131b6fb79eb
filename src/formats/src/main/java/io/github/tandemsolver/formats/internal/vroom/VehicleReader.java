package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.rule.RouteLimit;
import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.plan.Shifts;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads vehicles, with their breaks but without their prices. */
final class VehicleReader {
    /** As VROOM sorts them. */
    private static final Comparator<Break> BY_FIRST_WINDOW = Comparator.comparing(
            rest -> rest.windows().get(0),
            Comparator.comparingLong(TimeWindow::open).thenComparingLong(TimeWindow::close));

    private final Terms.OfFile terms;
    private final Map<String, List<JsonValue>> byId;

    VehicleReader(List<JsonValue> vehicles, Terms.OfFile terms) {
        this.terms = terms;
        byId = vehicles.stream().collect(Collectors.groupingBy(vehicle -> Values.id(vehicle.get("id"))));
        byId.values().forEach(this::checkApart);
    }

    /** Must come before the matrices are built, which cover every location. */
    void locateEnds(JsonValue vehicle, Profile profile) {
        terms.locations().locateIfGiven(vehicle, "start", profile);
        terms.locations().locateIfGiven(vehicle, "end", profile);
        vehicle.items("reloads").forEach(reload -> terms.locations().locateReload(reload, profile));
    }

    TimeWindow shift(JsonValue vehicle) {
        return vehicle.find("time_window")
                .filter(window -> !window.items().isEmpty())
                .map(window -> Values.window(window, terms))
                .orElse(TimeWindow.ALWAYS);
    }

    Vehicle read(JsonValue vehicle, Profile profile, Travels travels) {
        TimeWindow shift = shift(vehicle);
        Vehicle.Builder builder = Vehicle.builder(id(vehicle), travels.of(profile))
                .start(terms.locations().locateIfGiven(vehicle, "start", profile))
                .end(terms.locations().locateIfGiven(vehicle, "end", profile))
                .shift(shift.open(), shift.close())
                .capacity(terms.amounts().capacity(vehicle))
                .skills(Values.skills(vehicle));
        vehicle.find("description").map(JsonValue::text).ifPresent(builder::description);
        vehicle.find("type").map(JsonValue::text).ifPresent(builder::type);
        vehicle.find("speed_factor").map(VehicleReader::speedFactor).ifPresent(builder::speedFactor);
        for (RouteLimit rule : Rules.LIMITS) {
            vehicle.find(rule.cause)
                    .ifPresent(most -> builder.limit(
                            rule.id,
                            switch (rule.unit) {
                                case COUNT ->
                                    most.exceeds(Integer.MAX_VALUE - 1)
                                            ? Request.NO_LIMIT
                                            : most.whole(Integer.MAX_VALUE, "leave it out");
                                case MOMENT, DURATION -> terms.timeLimit(most);
                                case DISTANCE -> Values.limit(most, travels.distanceScale());
                                case AMOUNT ->
                                    Values.limit(most, terms.amounts().scale());
                            }));
        }
        Map<String, JsonValue> breakIds = new HashMap<>();
        vehicle.items("breaks").stream()
                .map(rest -> rest(rest, Values.uniqueId(rest, breakIds)))
                .sorted(BY_FIRST_WINDOW)
                .forEach(builder::addBreak);
        vehicle.find("lifo").map(JsonValue::isTrue).ifPresent(builder::lastInFirstOut);
        vehicle.find("costs")
                .flatMap(costs -> costs.find("overtime_after"))
                .ifPresent(after -> builder.overtime(terms.timeLimit(after), 0));
        addReloads(builder, vehicle, profile);
        return builder.build();
    }

    private void addReloads(Vehicle.Builder builder, JsonValue vehicle, Profile profile) {
        Map<String, JsonValue> ids = new HashMap<>();
        for (JsonValue reload : vehicle.items("reloads")) {
            Stop.Builder place =
                    Stop.at(Values.uniqueId(reload, ids), terms.locations().locateReload(reload, profile));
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

    private String id(JsonValue vehicle) {
        String id = Values.id(vehicle.get("id"));
        List<JsonValue> shifts = requireNonNull(byId.get(id));
        return shifts.size() == 1 ? id : Shifts.id(id, shifts.indexOf(vehicle) + 1L);
    }

    /** One vehicle cannot drive two routes at once. */
    private void checkApart(List<JsonValue> shifts) {
        List<JsonValue> inTime = shifts.stream()
                .sorted(Comparator.comparingLong(vehicle -> shift(vehicle).open()))
                .toList();
        for (int i = 1; i < inTime.size(); i++) {
            if (shift(inTime.get(i)).open() < shift(inTime.get(i - 1)).close()) {
                throw inTime.get(i)
                        .get("id")
                        .badValue(
                                "is already the id at "
                                        + inTime.get(i - 1).get("id").place() + ", and their shifts overlap",
                                "give each vehicle its own id, or each shift its own time_window");
            }
        }
    }

    private Break rest(JsonValue rest, String id) {
        Break.Builder builder = Break.lasting(
                        id, rest.find("service").map(terms::time).orElse(0L))
                .maxLoad(terms.amounts().limit(rest, "max_load"));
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
