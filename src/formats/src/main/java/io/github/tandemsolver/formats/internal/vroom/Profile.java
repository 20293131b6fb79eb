package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.internal.rule.Rules;
import io.github.tandemsolver.engine.internal.rule.Wording;
import io.github.tandemsolver.formats.internal.Fleet;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonMatrix;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The vehicles that share a routing profile, and the matrices that the file gives for it. */
record Profile(String name, List<JsonValue> vehicles, Map<String, JsonValue> matrices) {
    private static final String DEFAULT = Fleet.DEFAULT_PROFILE;

    static String nameOf(JsonValue vehicle) {
        return vehicle.find("profile")
                .map(JsonValue::text)
                .filter(name -> !name.isBlank())
                .orElse(DEFAULT);
    }

    /** The profiles that some vehicle has. */
    static List<Profile> inUse(JsonValue root) {
        Map<String, List<JsonValue>> fleets = root.items("vehicles").stream()
                .collect(Collectors.groupingBy(Profile::nameOf, LinkedHashMap::new, Collectors.toList()));
        Map<String, Map<String, JsonValue>> given = new HashMap<>();
        root.find("matrices")
                .ifPresent(matrices -> matrices.fields().forEach((name, profile) -> {
                    // An empty name is car here too, unless car has matrices of its own.
                    String key = name.isBlank() && !matrices.has(DEFAULT) ? DEFAULT : name;
                    given.put(key, profile.fields());
                    if (!fleets.containsKey(key)) {
                        profile.warn("No vehicle has the profile (" + Words.quote(name)
                                + "), so its matrices are not used.");
                    }
                }));
        root.find("matrix").ifPresent(matrix -> {
            if (root.has("matrices") || !fleets.containsKey(DEFAULT)) {
                matrix.warn(
                        "The deprecated matrix is not used: it serves only the profile (car), in a file without matrices.");
            } else {
                given.put(DEFAULT, Map.of("durations", matrix));
            }
        });
        return fleets.entrySet().stream()
                .map(fleet ->
                        new Profile(fleet.getKey(), fleet.getValue(), given.getOrDefault(fleet.getKey(), Map.of())))
                .toList();
    }

    Profile {
        JsonValue distances = matrices.get("distances");
        if (distances != null && !matrices.containsKey("durations")) {
            throw distances.error("Distances are given without durations.", "add durations to this profile");
        }
    }

    Optional<JsonMatrix> matrix(String kind) {
        return Optional.ofNullable(matrices.get(kind)).map(JsonValue::matrix);
    }

    /** The size of its smallest matrix, if it has any. Further rows of the others are not used. */
    Optional<Integer> size() {
        return matrices.values().stream().map(value -> value.matrix().size()).min(Integer::compare);
    }

    VehiclePrices pricesOf(JsonValue vehicle) {
        return matrices.containsKey("costs") ? VehiclePrices.besideMatrix(vehicle) : VehiclePrices.of(vehicle);
    }

    /** Whether a vehicle's limit or price depends on distance. */
    boolean needsDistances() {
        return vehicles.stream()
                .anyMatch(vehicle -> Rules.LIMITS.stream()
                                .anyMatch(rule -> rule.unit == Wording.Unit.DISTANCE && vehicle.has(rule.cause))
                        || (!matrices.containsKey("costs")
                                && VehiclePrices.of(vehicle).perKm().signum() > 0));
    }

    /** Whether distances are given, asked for, or come with great-circle travel times. */
    boolean hasDistances() {
        return matrices.containsKey("distances") || !matrices.containsKey("durations") || needsDistances();
    }

    @Override
    public String toString() {
        return "profile (" + Words.quote(name) + ")";
    }
}
