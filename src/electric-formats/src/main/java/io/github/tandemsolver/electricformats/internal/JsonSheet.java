package io.github.tandemsolver.electricformats.internal;

import static io.github.tandemsolver.formats.internal.json.ObjectShape.STRICT;
import static io.github.tandemsolver.formats.internal.json.Shape.NUMBER;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Source;
import io.github.tandemsolver.formats.internal.io.Text;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.json.JsonInput;
import io.github.tandemsolver.formats.internal.json.JsonValue;
import io.github.tandemsolver.formats.internal.json.LooseShapes;
import io.github.tandemsolver.formats.internal.json.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads an instance from JSON. */
public final class JsonSheet {
    private static final int MOST_LOCATIONS = 2 * ElectricProblem.MAX_REQUESTS + 1;
    private static final String IN_RANGE = "correct a typing error, or use another unit";
    private static final Shape MATRIX =
            Shape.array(LooseShapes.decimals(MOST_LOCATIONS, Sheet.LARGEST), MOST_LOCATIONS, "locations");
    private static final Shape FLEET = STRICT.with(NUMBER, "vehicles", "capacity", "driving_limit", "time_per_distance")
            .with(NUMBER, "battery", "consumption", "recharge_rate");
    private static final Shape REQUEST = STRICT.with(LooseShapes.NAME, "id")
            .with(LooseShapes.POINT_OR_INDEX, "pickup", "delivery")
            .with(NUMBER, "amount", "deadline");
    private static final Shape INSTANCE = STRICT.with(FLEET, "fleet")
            .with(LooseShapes.POINT_OR_INDEX, "depot")
            .with(Shape.array(REQUEST, ElectricProblem.MAX_REQUESTS, "requests"), "requests")
            .with(MATRIX, "distances", "durations")
            .with(Shape.FLAG, "transfers");

    private final List<double[]> distances;
    private final List<Point> points = new ArrayList<>();

    private JsonSheet(List<double[]> distances) {
        this.distances = distances;
    }

    public static Sheet read(Source source, Text text) {
        JsonValue root = JsonInput.read(source, text, INSTANCE);
        List<double[]> distances = matrix(root, "distances");
        List<double[]> durations = matrix(root, "durations");
        if (!durations.isEmpty() && durations.size() != distances.size()) {
            throw root.get("durations")
                    .error(
                            "The durations have " + durations.size() + " rows, but the distances have "
                                    + distances.size() + ".",
                            "give both for the same locations");
        }
        JsonSheet reader = new JsonSheet(distances);
        Sheet.Fleet fleet = fleet(root.get("fleet"), !durations.isEmpty());
        int depot = reader.location(root.get("depot"));
        List<Sheet.Order> orders = reader.orders(root.get("requests").items());
        boolean transfers = root.find("transfers").map(JsonValue::isTrue).orElse(true);
        return new Sheet(fleet, depot, orders, reader.points, distances, durations, transfers);
    }

    private static Sheet.Fleet fleet(JsonValue fleet, boolean hasDurations) {
        int vehicles = (int) fleet.get("vehicles").whole(Sheet.MOST_VEHICLES, "use fewer; no plan needs more");
        if (vehicles == 0) {
            throw fleet.get("vehicles").badValue("must be at least 1", "add a vehicle");
        }
        if (hasDurations) {
            fleet.find("time_per_distance")
                    .ifPresent(unused -> unused.warn("It is ignored, because there are durations."));
        }
        double rechargeRate = limit(fleet, "recharge_rate");
        if (rechargeRate == 0) {
            throw fleet.get("recharge_rate").badValue("must be above 0", "leave it out to recharge at once");
        }
        return new Sheet.Fleet(
                vehicles,
                fleet.find("capacity").map(JsonSheet::amount).orElse(ElectricProblem.NO_LIMIT),
                limit(fleet, "battery"),
                fleet.find("consumption").map(JsonSheet::rate).orElse(1.0),
                rechargeRate,
                hasDurations ? 0 : rate(fleet.get("time_per_distance")),
                limit(fleet, "driving_limit"));
    }

    private List<Sheet.Order> orders(List<JsonValue> requests) {
        List<Sheet.Order> orders = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (JsonValue request : requests) {
            String id = request.find("id").map(JsonValue::text).orElse(Integer.toString(orders.size() + 1));
            if (id.chars().anyMatch(Character::isISOControl)) {
                throw request.get("id").badValue("has a control character", "remove it");
            }
            if (!ids.add(id)) {
                throw request.error("The id (" + Words.quote(id) + ") is used twice.", "give each request its own");
            }
            orders.add(new Sheet.Order(
                    id,
                    location(request.get("pickup")),
                    location(request.get("delivery")),
                    request.find("amount").map(JsonSheet::amount).orElse(1L),
                    limit(request, "deadline")));
        }
        return orders;
    }

    private int location(JsonValue place) {
        if (!distances.isEmpty()) {
            if (place.isArray()) {
                throw place.error("With distances, a location must be the number of a row.", "count the rows from 0");
            }
            return (int) place.whole(distances.size() - 1L, "count the rows of the distances from 0");
        }
        if (!place.isArray() || place.items().size() != 2) {
            throw place.error(
                    "Without distances, a location must be [x, y].", "give both coordinates, or add distances");
        }
        points.add(new Point(
                coordinate(place.items().get(0)), coordinate(place.items().get(1))));
        return points.size() - 1;
    }

    private static List<double[]> matrix(JsonValue root, String key) {
        List<JsonValue> rows = root.items(key);
        for (JsonValue row : rows) {
            if (row.decimals().length != rows.size()) {
                throw row.error(
                        "The row has " + row.decimals().length + " entries, but there are " + rows.size() + " rows.",
                        "give one row and one column for each location");
            }
        }
        return rows.stream().map(JsonValue::decimals).toList();
    }

    private static double coordinate(JsonValue value) {
        return value.number(-Sheet.LARGEST, Sheet.LARGEST, IN_RANGE);
    }

    private static double rate(JsonValue value) {
        return value.number(0, Sheet.LARGEST, IN_RANGE);
    }

    private static long amount(JsonValue value) {
        return value.whole((long) Limits.MAGNITUDE, IN_RANGE);
    }

    private static double limit(JsonValue owner, String key) {
        return owner.find(key)
                .map(value -> value.number(0, Limits.MAGNITUDE, "leave it out for no limit"))
                .orElse(Sheet.NONE);
    }
}
