package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.internal.geometry.GreatCircle;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonMatrix;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each profile's times and distances: from its matrices, and from great circles where VROOM would ask a routing engine. */
final class Travels {
    /** Millimetres. A finer unit would double the memory of most matrices. */
    private static final long FINEST_DISTANCE_SCALE = 1_000;

    private final Source source;
    private final Locations locations;
    private final Map<String, Travel> byProfile = new HashMap<>();

    /** By size, so that profiles share them. */
    private final Map<Integer, Travel> greatCircles = new HashMap<>();

    private final GreatCircle greatCircle;
    private final boolean inMetres;
    private final boolean ranksByDistance;
    private boolean complete = true;

    /** @param perSecond the engine's units of time in a second */
    Travels(Source source, List<Profile> profiles, Locations locations, long perSecond) {
        this.source = source;
        this.locations = locations;
        source.checkLocations(locations.size());
        inMetres = profiles.stream().anyMatch(Profile::hasDistances);
        ranksByDistance = source.objectiveOr(Objective.COST) != Objective.COST;
        if (ranksByDistance && !inMetres) {
            source.warn("The file gives no distances, so travel times stand in for them.");
        }
        long perMetre = profiles.stream()
                .flatMap(profile -> profile.matrix("distances").stream())
                .mapToLong(JsonMatrix::exactScale)
                .reduce(1, Math::max);
        greatCircle = new GreatCircle(source.speed(), perSecond, Math.min(perMetre, FINEST_DISTANCE_SCALE));
        profiles.forEach(profile -> byProfile.put(profile.name(), travel(profile)));
    }

    Travel of(Profile profile) {
        return requireNonNull(byProfile.get(profile.name()));
    }

    GreatCircle greatCircle() {
        return greatCircle;
    }

    long distanceScale() {
        return inMetres ? greatCircle.perMetre() : Values.TIME_SCALE;
    }

    boolean hasDistances() {
        return inMetres && complete;
    }

    private Travel travel(Profile profile) {
        int size = profile.size().orElse(locations.size());
        JsonMatrix durations = profile.matrix("durations").orElse(null);
        if (durations == null) {
            Travel travel = greatCircle(profile, size, "durations");
            source.warn("The " + profile + " has no durations, so it travels along great circles at "
                    + Words.number(source.speed())
                    + " km/h. Give matrices for road times, or change the speed with "
                    + (source.dialect().isService() ? "the parameter (speed)." : "the command line's --speed."));
            return travel;
        }
        Travel travel = Travel.of(durations.scaled(1, size));
        if (!inMetres) {
            return travel;
        }
        return travel.withDistances(profile.matrix("distances")
                .map(distances -> distances.scaled(distanceScale(), size))
                .orElseGet(() -> missingDistances(profile, size)));
    }

    private Matrix missingDistances(Profile profile, int size) {
        if (profile.needsDistances()
                || ranksByDistance
                || locations.withoutCoordinates().isEmpty()) {
            source.warn("The " + profile + " has no distances, so they are measured along great circles.");
            return greatCircle(profile, size, "distances").distances();
        }
        source.warn("The " + profile + " has no distances, so its routes count as 0 m.");
        complete = false;
        return Matrix.computed(size, 0, (from, to) -> 0);
    }

    private Travel greatCircle(Profile profile, int size, String missing) {
        locations.withoutCoordinates().ifPresent(index -> {
            throw index.error(
                    "The " + profile + " needs " + missing
                            + ", but has no such matrix, and this place has no coordinates.",
                    "add " + missing + " under matrices, or coordinates to every place");
        });
        return greatCircles.computeIfAbsent(size, unused -> greatCircle.travel(locations.pointsOnEarth(size)));
    }
}
