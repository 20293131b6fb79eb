package io.github.tandemsolver.formats.internal.vroom;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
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
import java.util.stream.Stream;

/** The locations and units of an instance that has been read, and the locations that a change adds to them. */
final class InstanceTerms implements Terms {
    private final Contents contents;
    private final int rows;
    private final Map<Integer, Point> points;
    private final Map<String, Point> byStop;
    private int size;

    InstanceTerms(Contents contents) {
        this.contents = contents;
        points = new HashMap<>(contents.places().byLocation());
        byStop = new HashMap<>(contents.places().byStop());
        rows = contents.fleet().locations();
        size = rows;
    }

    @Override
    public int locate(JsonValue task) {
        return locate(task, "location");
    }

    @Override
    public int locate(JsonValue owner, String key) {
        if (owner.has(key + "_index") || !contents.takesCoordinates()) {
            return (int) owner.find(key + "_index")
                    .orElseThrow(() -> owner.error(
                            "The key (" + key + "_index) is missing, which matrices need.",
                            "add the row of this place"))
                    .whole(rows - 1, "count the " + rows + " locations from 0");
        }
        JsonValue written = owner.get(key);
        Point point = Locations.point(written);
        if (contents.places().metric() instanceof GreatCircle) {
            Locations.checkOnEarth(written);
        }
        for (int location = 0; location < size; location++) {
            if (point.equals(points.get(location))) {
                return location;
            }
        }
        written.checkLocations(size + 1);
        points.put(size, point);
        return size++;
    }

    @Override
    public void keepCoordinates(Stop stop, JsonValue task) {
        task.find("location").map(Locations::point).ifPresent(point -> {
            byStop.put(Places.keyOf(stop), point);
            points.putIfAbsent(stop.location(), point);
        });
    }

    @Override
    public long time(JsonValue value) {
        return time(contents, value);
    }

    static long time(Contents contents, JsonValue value) {
        if (contents.isDispatch()) {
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
        return items(owner, key).mapToLong(this::amount).toArray();
    }

    @Override
    public long[] amountLimit(JsonValue owner, String key) {
        return items(owner, key)
                .mapToLong(item -> Values.limit(item, contents.scales().amount()))
                .toArray();
    }

    @Override
    public long[] capacity(JsonValue vehicle) {
        if (vehicle.items("capacity").isEmpty() && dimensions() > 0) {
            throw vehicle.error(
                    "The vehicle has no capacity, but the others have.",
                    "add one, or name a vehicle under the key (like)");
        }
        return amountLimit(vehicle, "capacity");
    }

    private int dimensions() {
        return contents.fleet().byId().values().stream()
                .mapToInt(member -> member.vehicle().capacity().dimensions())
                .max()
                .orElse(0);
    }

    private Stream<JsonValue> items(JsonValue owner, String key) {
        List<JsonValue> items = owner.items(key);
        int dimensions = dimensions();
        if (!items.isEmpty() && items.size() != dimensions) {
            throw owner.get(key)
                    .error(
                            "The amount has " + items.size() + " dimensions, but the vehicles' capacities have "
                                    + dimensions + ".",
                            dimensions == 0 ? "leave it out" : "give a value for each");
        }
        return items.stream();
    }

    /** With the locations that have been added. The plan's vehicles get the longer matrices too. */
    Contents extended() {
        Places places = contents.places().with(points, byStop);
        return size == rows ? contents.with(places) : Amendments.withPlaces(contents, places, size);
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
