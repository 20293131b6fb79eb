package io.github.tandemsolver.formats.internal;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.geometry.Metric;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.roads.RoadTravels;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The coordinates that a file gives.
 *
 * @param byStop a task's own coordinates by its name, which may differ among tasks that share a row of the matrices
 * @param indexed whether the file refers to locations by their rows
 * @param metric how all travel follows from the coordinates, unless there are roads; null if the file has matrices
 */
public record Places(
        Map<Integer, Point> byLocation,
        Map<String, Point> byStop,
        boolean indexed,
        @Nullable Metric metric,
        @Nullable RoadTravels roads) {
    public @Nullable Point ownPointOf(Stop stop) {
        return byStop.get(keyOf(stop));
    }

    /** Its own coordinates if it has any, and otherwise those of its location. */
    public @Nullable Point pointOf(Stop halt) {
        Point own = indexed && !halt.isReload() ? ownPointOf(halt) : null;
        return own != null ? own : byLocation.get(halt.location());
    }

    /** With the location, so that a task that has moved doesn't keep its point. */
    public static String keyOf(Stop stop) {
        return Words.nameOf(stop) + "@" + stop.location();
    }

    public Places with(Map<Integer, Point> locations, Map<String, Point> stops) {
        return new Places(locations, stops, indexed, metric, roads);
    }

    public Places with(RoadTravels longer) {
        return new Places(byLocation, byStop, indexed, metric, longer);
    }
}
