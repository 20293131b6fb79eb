package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.geometry.GreatCircle;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonMatrix;
import io.github.tandemsolver.formats.internal.roads.Router;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each profile's times and distances: from its matrices, else from roads, else from great circles. */
final class Travels {
    /** Millimetres. A finer unit would double the memory of most matrices. */
    private static final long FINEST_DISTANCE_SCALE = 1_000;

    private final Source source;
    private final Locations locations;
    private final Map<String, Travel> byProfile = new HashMap<>();

    /** By speed and size, so that profiles share them. */
    private final Map<List<?>, Travel> greatCircles = new HashMap<>();

    private final GreatCircle greatCircle;
    private final @Nullable RoadReader roads;
    private final boolean inMetres;
    private final boolean ranksByDistance;
    private boolean complete = true;

    /** @param perSecond the engine's units of time in a second */
    Travels(Source source, List<Profile> profiles, Locations locations, long perSecond, boolean wantsGeometry) {
        this.source = source;
        this.locations = locations;
        source.checkLocations(locations.size());
        long perMetre = profiles.stream()
                .flatMap(profile -> profile.matrix("distances").stream())
                .mapToLong(JsonMatrix::exactScale)
                .reduce(1, Math::max);
        greatCircle = new GreatCircle(source.speed(), perSecond, Math.min(perMetre, FINEST_DISTANCE_SCALE));
        Router router = source.router();
        RoadReader reader =
                router == null ? null : new RoadReader(source, router, locations, perSecond, greatCircle.perMetre());
        roads = reader;
        // As in VROOM, a plan with its geometry has its distances too.
        inMetres = profiles.stream().anyMatch(Profile::hasDistances)
                || (wantsGeometry && reader != null && profiles.stream().allMatch(reader::canMeasure));
        ranksByDistance = source.objectiveOr(Objective.COST) != Objective.COST;
        if (ranksByDistance && !inMetres) {
            source.warn("The file gives no distances, so travel times stand in for them.");
        }
        if (reader != null) {
            reader.measure(profiles.stream()
                    .filter(profile -> profile.matrix("durations").isEmpty()
                            || (inMetres && profile.matrix("distances").isEmpty() && reader.canMeasure(profile)))
                    .toList());
        }
        profiles.forEach(profile -> byProfile.put(profile.name(), travel(profile)));
    }

    Travel of(Profile profile) {
        return requireNonNull(byProfile.get(profile.name()));
    }

    Places places() {
        return locations.places(greatCircle, roads == null ? null : roads.travels());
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
            return roads == null ? alongGreatCircles(profile, size) : roads.of(profile);
        }
        Travel travel = Travel.of(durations.scaled(1, size));
        if (!inMetres) {
            return travel;
        }
        return travel.withDistances(profile.matrix("distances")
                .map(distances -> distances.scaled(distanceScale(), size))
                .orElseGet(() -> missingDistances(profile, size)));
    }

    private Travel alongGreatCircles(Profile profile, int size) {
        Travel travel = greatCircle(profile, size, "durations");
        String speed = Words.number(greatCircle.forProfile(profile.name()).speed()) + " km/h. ";
        String advice = source.dialect().isService()
                ? "the parameter (speed)."
                : "the command line's --speed. With --map, Tandem finds the road times itself.";
        source.warn(
                source.hasTextIds()
                        ? "Without a map, the " + profile + " travels along straight lines at " + speed
                                + "Change the speed with " + advice
                        : "The " + profile + " has no durations, so it travels along great circles at " + speed
                                + "Give matrices for road times, or change the speed with " + advice);
        return travel;
    }

    private Matrix missingDistances(Profile profile, int size) {
        if (roads != null && roads.canMeasure(profile)) {
            // The file's durations say which legs can be driven, whatever the map has.
            Matrix onRoads = roads.of(profile).distances();
            Matrix straight = greatCircle(profile, size, "distances").distances();
            return Matrix.of(size, (from, to) -> (onRoads.isDrivable(from, to) ? onRoads : straight).get(from, to));
        }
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
        locations.requireCoordinates(profile, missing);
        GreatCircle own = greatCircle.forProfile(profile.name());
        return greatCircles.computeIfAbsent(List.of(own, size), unused -> own.travel(locations.pointsOnEarth(size)));
    }
}
