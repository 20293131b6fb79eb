package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.geometry.Metric;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.roads.RoadTravels;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each place its location: its row if the file has matrices, and otherwise one for each pair of coordinates. */
final class Locations {
    /** Of the smallest matrix in use, which every task must be in; zero if there is none. */
    private final int taskRows;

    /** Of the largest. */
    private final int rows;

    private final Map<Integer, Point> points = new HashMap<>();
    private final Map<Point, Integer> byPoint = new HashMap<>();
    private final Map<String, Point> byStop = new HashMap<>();

    /** The coordinates as written, for each location that has any. */
    private final Map<Integer, JsonValue> coordinates = new LinkedHashMap<>();

    /** The index as written, for each row in use. */
    private final Map<Integer, JsonValue> indexes = new LinkedHashMap<>();

    Locations(List<Profile> profiles) {
        List<Integer> sizes =
                profiles.stream().flatMap(profile -> profile.size().stream()).toList();
        taskRows = sizes.isEmpty() ? 0 : Collections.min(sizes);
        rows = sizes.isEmpty() ? 0 : Collections.max(sizes);
    }

    int size() {
        return rows > 0 ? rows : byPoint.size();
    }

    int locateTask(JsonValue task) {
        return locate(task, "location", taskRows);
    }

    /** Reads {@code key} and {@code key_index}; the same place always gets the same location. */
    private int locate(JsonValue owner, String key, int available) {
        int location = rows > 0 ? byIndex(owner, key + "_index", available) : byCoordinates(owner, key);
        owner.find(key).ifPresent(written -> {
            points.putIfAbsent(location, point(written));
            coordinates.putIfAbsent(location, written);
        });
        return location;
    }

    /** A vehicle's own places need only be in the matrices of its profile. Zero rows stand for the largest. */
    int locateWithin(JsonValue owner, String key, int ownRows) {
        return locate(owner, key, ownRows > 0 ? ownRows : rows);
    }

    void keepCoordinates(Stop stop, JsonValue task) {
        task.find("location").ifPresent(written -> byStop.put(Places.keyOf(stop), point(written)));
    }

    /** The first index in use whose place has no coordinates. */
    Optional<JsonValue> withoutCoordinates() {
        return indexes.keySet().stream()
                .filter(row -> !coordinates.containsKey(row))
                .findFirst()
                .map(indexes::get);
    }

    void requireCoordinates(Profile profile, String missingMatrix) {
        withoutCoordinates().ifPresent(index -> {
            throw index.error(
                    "The " + profile + " needs " + missingMatrix
                            + ", but has no such matrix, and this place has no coordinates.",
                    "add " + missingMatrix + " under matrices, or coordinates to every place");
        });
    }

    Map<Integer, JsonValue> written() {
        return coordinates;
    }

    /** The points of the first locations. Those without one are in no route, and all get the same. */
    List<Point> pointsOnEarth(int count) {
        coordinates.values().forEach(Locations::checkOnEarth);
        Point spare = requireNonNull(points.get(Collections.min(points.keySet())));
        return IntStream.range(0, count)
                .mapToObj(location -> points.getOrDefault(location, spare))
                .toList();
    }

    static void checkOnEarth(JsonValue written) {
        String remedy = "write coordinates as [longitude, latitude]";
        written.items().get(0).number(-180, 180, remedy);
        written.items().get(1).number(-90, 90, remedy);
    }

    Places places(Metric withoutMatrices, @Nullable RoadTravels roads) {
        return new Places(points, byStop, rows > 0, rows > 0 ? null : withoutMatrices, roads);
    }

    private int byIndex(JsonValue owner, String key, int available) {
        JsonValue index = owner.find(key)
                .orElseThrow(() -> owner.error(
                        "The key (" + key + ") is missing, which matrices need.", "add the row of this place"));
        int row = (int) index.whole(available - 1, "count the " + available + " rows of the smallest matrix from 0");
        indexes.putIfAbsent(row, index);

        return row;
    }

    private int byCoordinates(JsonValue owner, String key) {
        JsonValue written = owner.find(key)
                .orElseThrow(() -> owner.error(
                        "The key (" + key + ") is missing, and there are no matrices for any vehicle's profile.",
                        "add [longitude, latitude], or durations under matrices"));
        owner.find(key + "_index").ifPresent(index -> index.warn("Indexes are not used without matrices."));
        int location = byPoint.computeIfAbsent(point(written), unseen -> byPoint.size());
        if (location == Matrix.MAX_SIZE) {
            throw written.error(
                    "There are more than the limit of " + Matrix.MAX_SIZE + " locations.", "split the problem");
        }
        return location;
    }

    static Point point(JsonValue written) {
        List<JsonValue> items = written.items();
        // A third value is an altitude, as in GeoJSON.
        if (items.size() != 2 && items.size() != 3) {
            throw written.error(
                    "Coordinates need 2 values, or 3 with an altitude, but these have " + items.size() + ".",
                    "write [longitude, latitude], with decimal points");
        }
        return new Point(coordinate(items.get(0)), coordinate(items.get(1)));
    }

    private static double coordinate(JsonValue value) {
        return value.number(-Limits.MAGNITUDE, Limits.MAGNITUDE, "give it in degrees");
    }
}
