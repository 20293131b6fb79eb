package io.github.tandemsolver.formats.internal.roads;

import io.github.tandemsolver.formats.api.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An instance's router, and the matrices that it has given.
 *
 * @param byProfile by the profiles' usual names; without those whose matrices are in the file
 */
public record RoadTravels(Router router, Map<String, RoadTravel> byProfile) {
    public Optional<RoadTravel> of(String profile) {
        return Optional.ofNullable(byProfile.get(Mode.usualName(profile)));
    }

    public boolean isOffAllRoads(int location) {
        return !byProfile.isEmpty() && byProfile.values().stream().allMatch(travel -> travel.isOffRoad(location));
    }

    /** With more locations. The list starts with the known points. */
    public RoadTravels extendedTo(List<Point> points) {
        Map<String, RoadTravel> longer = new LinkedHashMap<>(byProfile);
        longer.replaceAll((profile, travel) -> travel.extendedTo(points, router, profile));
        return new RoadTravels(router, longer);
    }
}
