package io.github.tandemsolver.report.internal;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.roads.Mode;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import io.github.tandemsolver.formats.internal.roads.RoadTravels;
import io.github.tandemsolver.formats.internal.roads.Street;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The street map under a plan.
 *
 * @param streets polylines by their rank, and then by their name
 * @param tiles a tile server's template, which takes the place of the streets where it answers
 */
public record Backdrop(
        Map<String, Map<String, List<String>>> streets,
        @Nullable String tiles) {
    /** Keeps the page of a day in a city under 5 MB. */
    private static final int MOST_POINTS = 150_000;

    public static Backdrop of(Instance instance, @Nullable Tiles tiles) {
        return new Backdrop(
                streetsOf(Contents.of(instance)).stream()
                        .collect(Collectors.groupingBy(
                                street -> street.rank().name().toLowerCase(Locale.ROOT),
                                LinkedHashMap::new,
                                Collectors.groupingBy(
                                        Street::name,
                                        LinkedHashMap::new,
                                        Collectors.mapping(
                                                street -> Polyline.encode(street.points()), Collectors.toList())))),
                tiles == null ? null : tiles.template());
    }

    private static List<Street> streetsOf(Contents contents) {
        RoadTravels roads = contents.places().roads();
        if (roads == null || !contents.isGeographic()) {
            return List.of();
        }
        List<Point> places = contents.places().byLocation().entrySet().stream()
                .filter(place -> !roads.isOffAllRoads(place.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        try {
            return places.isEmpty()
                    ? List.of()
                    : roads.router()
                            .streets(
                                    contents.fleet().travels().keySet().stream()
                                            .map(Mode::usualName)
                                            .collect(Collectors.toSet()),
                                    places,
                                    MOST_POINTS);
        } catch (InputException fault) {
            // The routes' lines meet the same fault, and the page shows it.
            return List.of();
        }
    }
}
