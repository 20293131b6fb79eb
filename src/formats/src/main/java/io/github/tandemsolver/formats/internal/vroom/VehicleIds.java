package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.plan.Shifts;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Gives each shift of a vehicle that a file lists several times an id of its own. */
final class VehicleIds {
    private final Map<String, List<JsonValue>> byId;
    private final Terms terms;

    VehicleIds(List<JsonValue> vehicles, Terms terms) {
        this.terms = terms;
        byId = vehicles.stream().collect(Collectors.groupingBy(vehicle -> Values.id(vehicle.get("id"))));
        byId.values().forEach(this::checkApart);
    }

    String of(JsonValue vehicle) {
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

    private TimeWindow shift(JsonValue vehicle) {
        return new VehicleReader(vehicle, terms).shift();
    }
}
