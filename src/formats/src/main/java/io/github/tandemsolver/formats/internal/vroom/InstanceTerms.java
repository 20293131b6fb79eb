package io.github.tandemsolver.formats.internal.vroom;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.Format;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.geometry.GreatCircle;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The locations and units of an instance that has been read, and the locations that a request adds to them. */
final class InstanceTerms implements Terms {
    private final Contents contents;
    private final int rows;
    private final Map<Integer, Point> points;
    private final Map<Stop, Point> byStop;
    private int size;

    InstanceTerms(Contents contents) {
        this.contents = contents;
        points = new HashMap<>(contents.places().byLocation());
        byStop = new HashMap<>(contents.places().byStop());
        rows = contents.problem().vehicles().stream()
                .mapToInt(vehicle -> vehicle.travel().durations().size())
                .min()
                .orElse(points.size());
        size = rows;
    }

    @Override
    public int locate(JsonValue task) {
        if (task.has("location_index") || !contents.takesCoordinates()) {
            return (int) task.find("location_index")
                    .orElseThrow(() -> task.error(
                            "The key (location_index) is missing, which matrices need.", "add the row of this place"))
                    .whole(rows - 1, "count the " + rows + " locations from 0");
        }
        JsonValue written = task.get("location");
        Point point = Locations.point(written);
        if (contents.places().metric() instanceof GreatCircle) {
            Locations.checkOnEarth(written);
        }
        for (int location = 0; location < size; location++) {
            if (point.equals(points.get(location))) {
                return location;
            }
        }
        points.put(size, point);
        return size++;
    }

    @Override
    public void keepCoordinates(Stop stop, JsonValue task) {
        task.find("location").map(Locations::point).ifPresent(point -> {
            byStop.put(stop, point);
            points.putIfAbsent(stop.location(), point);
        });
    }

    @Override
    public long time(JsonValue value) {
        if (contents.format() == Format.VROOM) {
            return Values.time(value);
        }
        double time = value.number(0, Limits.MAGNITUDE, "give it in the units of the instance");
        return Math.min(Math.round(time * contents.scales().time()), Request.NO_LIMIT);
    }

    @Override
    public long timeLimit(JsonValue value) {
        return Values.limit(value, contents.scales().time());
    }

    @Override
    public long[] amount(JsonValue owner, String key) {
        List<JsonValue> items = owner.items(key);
        int dimensions = contents.problem().dimensions();
        if (!items.isEmpty() && items.size() != dimensions) {
            throw owner.get(key)
                    .error(
                            "The amount has " + items.size() + " dimensions, but the vehicles' capacities have "
                                    + dimensions + ".",
                            dimensions == 0 ? "leave it out" : "give a value for each");
        }
        return items.stream().mapToLong(this::amount).toArray();
    }

    Places places() {
        return new Places(
                points, byStop, contents.places().indexed(), contents.places().metric());
    }

    /** Empty if no location is new. */
    Optional<Travel> longerTravel() {
        return Optional.ofNullable(size == rows ? null : contents.places().metric())
                .map(metric -> metric.travel(IntStream.range(0, size)
                        .mapToObj(location -> requireNonNull(points.get(location)))
                        .toList()));
    }

    private long amount(JsonValue value) {
        long scale = contents.scales().amount();
        double amount = value.number(0, Limits.MAGNITUDE, "give it in the units of the instance");
        long scaled = Math.round(amount * scale);
        if (scale < Amounts.FINEST_SCALE && (double) scaled / scale != amount) {
            throw value.badValue(
                    "must be a multiple of " + Words.number(1.0 / scale) + ", as the instance's amounts are",
                    "round it up");
        }
        return scaled;
    }
}
