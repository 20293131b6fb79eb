package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.roads.Mode;
import io.github.tandemsolver.formats.internal.roads.RoadTravel;
import io.github.tandemsolver.formats.internal.roads.RoadTravels;
import io.github.tandemsolver.formats.internal.roads.Router;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Asks a router for the matrices that a file lacks. */
final class RoadReader {
    private final Source source;
    private final Router router;
    private final Locations locations;
    private final RoadTravel empty;
    private final Map<String, RoadTravel> byProfile = new LinkedHashMap<>();

    RoadReader(Source source, Router router, Locations locations, long perSecond, long perMetre) {
        this.source = source;
        this.router = router;
        this.locations = locations;
        empty = RoadTravel.empty(perSecond, perMetre);
    }

    boolean canMeasure(Profile profile) {
        return isKnown(profile) && locations.withoutCoordinates().isEmpty();
    }

    /** Finds every fault of the file first, since an import can take long. */
    void measure(List<Profile> profiles) {
        if (profiles.isEmpty()) {
            return;
        }
        for (Profile profile : profiles) {
            requireKnown(profile);
            locations.requireCoordinates(profile, "durations");
            byProfile.put(Mode.usualName(profile.name()), empty);
        }
        List<Point> points = locations.pointsOnEarth(locations.size());
        router.prepare(byProfile.keySet()).forEach(source::warn);
        byProfile.replaceAll((profile, none) -> none.extendedTo(points, router, profile));
        profiles.stream()
                .filter(profile -> profile.matrix("durations").isEmpty())
                .forEach(this::reportPlacesOffRoad);
    }

    Travel of(Profile profile) {
        return travels().of(profile.name()).orElseThrow().travel();
    }

    RoadTravels travels() {
        return new RoadTravels(router, byProfile);
    }

    /** For the locations from {@code known} on, which a change has added. */
    static void warnOfNewPlaces(Contents contents, int known, Source source) {
        RoadTravels roads = contents.places().roads();
        for (int location = known; roads != null && location < contents.fleet().locations(); location++) {
            if (roads.isOffAllRoads(location)) {
                source.warn(isFar(requireNonNull(contents.places().byLocation().get(location)))
                        + ", so no leg to or from it can be driven.");
            }
        }
    }

    private static String isFar(Point place) {
        return "The place [" + Words.number(place.x()) + ", " + Words.number(place.y()) + "] is more than "
                + Router.FARTHEST_FROM_ROAD + " m from any road";
    }

    private boolean isKnown(Profile profile) {
        return router.profiles().contains(Mode.usualName(profile.name()));
    }

    private void requireKnown(Profile profile) {
        if (!isKnown(profile)) {
            JsonValue vehicle = profile.vehicles().get(0);
            throw vehicle.find("profile")
                    .orElse(vehicle)
                    .error(
                            "There are no roads for the " + profile + ", and the file has no durations for it.",
                            "use " + router.describeProfiles());
        }
    }

    private void reportPlacesOffRoad(Profile profile) {
        RoadTravel travel = travels().of(profile.name()).orElseThrow();
        Map<Integer, JsonValue> places = locations.written();
        List<JsonValue> far = places.entrySet().stream()
                .filter(place -> travel.isOffRoad(place.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        if (far.isEmpty()) {
            return;
        }
        String fault = isFar(Locations.point(far.get(0))) + " for the " + profile;
        if (far.size() == places.size()) {
            throw far.get(0)
                    .error(
                            fault + ", and so is every other.",
                            "write coordinates as [longitude, latitude], or use a map that covers them");
        }
        far.get(0).warn(fault + (far.size() == 1 ? "." : ", and so are " + (far.size() - 1) + " more."));
    }
}
