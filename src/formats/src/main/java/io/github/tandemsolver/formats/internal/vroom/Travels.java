package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.internal.Source;
import io.github.tandemsolver.formats.internal.Words;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each profile's travel: from its matrices, and from great circles where VROOM would ask a routing engine. */
final class Travels {
    private final Source source;
    private final Locations locations;
    private final Costs costs;
    private final Map<String, Travel> byProfile = new HashMap<>();

    /** By size, so that profiles share them. */
    private final Map<Integer, Matrix> greatCircles = new HashMap<>();

    private final Map<Integer, Matrix> greatCircleTimes = new HashMap<>();
    private final boolean inMetres;
    private final boolean ranksByDistance;
    private boolean complete = true;

    Travels(Source source, List<Profile> profiles, Locations locations, Costs costs) {
        this.source = source;
        this.locations = locations;
        this.costs = costs;
        inMetres = profiles.stream().anyMatch(Profile::hasDistances);
        ranksByDistance = source.objectiveOr(Objective.COST) != Objective.COST;
        if (ranksByDistance && !inMetres) {
            source.warn("The file gives no distances, so travel times stand in for them.");
        }
        profiles.forEach(profile -> byProfile.put(profile.name(), travel(profile)));
    }

    Travel of(JsonValue vehicle) {
        return requireNonNull(byProfile.get(Profile.nameOf(vehicle)));
    }

    long distanceScale() {
        return inMetres ? 1 : Values.TIME_SCALE;
    }

    boolean hasDistances() {
        return inMetres && complete;
    }

    private Travel travel(Profile profile) {
        int size = profile.size().orElse(locations.size());
        Travel travel = profile.matrix("durations").map(Travel::of).orElse(null);
        if (travel == null) {
            Matrix distances = greatCircle(profile, size, "durations");
            source.warn("The " + profile + " has no durations, so it travels along great circles at "
                    + Words.number(source.speed())
                    + " km/h. Give matrices for road times, or change the speed with the command line's --speed.");
            travel = Travel.of(greatCircleTimes.computeIfAbsent(
                            size, unused -> GreatCircle.durations(distances, source.speed())))
                    .withDistances(distances);
        } else if (inMetres) {
            travel = travel.withDistances(profile.matrix("distances").orElseGet(() -> missingDistances(profile, size)));
        }
        return profile.matrix("costs").map(costs::scaled).map(travel::withCosts).orElse(travel);
    }

    private Matrix missingDistances(Profile profile, int size) {
        if (profile.needsDistances()
                || ranksByDistance
                || locations.withoutCoordinates().isEmpty()) {
            source.warn("The " + profile + " has no distances, so they are measured along great circles.");
            return greatCircle(profile, size, "distances");
        }
        source.warn("The " + profile + " has no distances, so its routes count as 0 m.");
        complete = false;
        return Matrix.of(size, (from, to) -> 0);
    }

    private Matrix greatCircle(Profile profile, int size, String missing) {
        locations.withoutCoordinates().ifPresent(index -> {
            throw index.error(
                    "The " + profile + " needs " + missing
                            + ", but has no such matrix, and this place has no coordinates.",
                    "add " + missing + " under matrices, or coordinates to every place");
        });
        return greatCircles.computeIfAbsent(size, unused -> GreatCircle.distances(size, locations.pointsOnEarth()));
    }
}
