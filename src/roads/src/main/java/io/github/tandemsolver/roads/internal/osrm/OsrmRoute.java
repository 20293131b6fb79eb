package io.github.tandemsolver.roads.internal.osrm;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The lines of a route's legs, from OSRM's route service. */
final class OsrmRoute {
    /** OSRM's default limit. */
    private static final int MOST_WAYPOINTS = 500;

    /** In degrees: what rounding to a polyline can move a point by. */
    private static final double SAME_PLACE = 2e-5;

    private OsrmRoute() {}

    /** A polyline for each leg, which is empty if there is no way. */
    static List<String> legs(OsrmServer server, String profile, List<Point> waypoints) {
        if (waypoints.size() > MOST_WAYPOINTS) {
            return inHalves(server, profile, waypoints);
        }
        // A vehicle may turn round at a stop, as it may in the table.
        JsonNode answer = server.ask("route", profile, waypoints, "overview=full&continue_straight=false");
        return switch (answer.path("code").asText()) {
            case "Ok" -> cut(lineOf(answer, server), answer.path("waypoints"), waypoints);
            case "TooBig", "NoRoute", "NoSegment" ->
                waypoints.size() > 2 ? inHalves(server, profile, waypoints) : List.of("");
            default -> throw server.refusal(answer);
        };
    }

    private static List<String> inHalves(OsrmServer server, String profile, List<Point> waypoints) {
        int middle = waypoints.size() / 2;
        return Stream.of(waypoints.subList(0, middle + 1), waypoints.subList(middle, waypoints.size()))
                .flatMap(half -> legs(server, profile, half).stream())
                .toList();
    }

    private static List<Point> lineOf(JsonNode answer, OsrmServer server) {
        try {
            List<Point> line = Polyline.decode(answer.at("/routes/0/geometry").asText());
            if (line.isEmpty()) {
                throw server.malformed("geometry");
            }
            return line;
        } catch (IllegalArgumentException e) {
            throw server.malformed("geometry");
        }
    }

    private static List<String> cut(List<Point> line, JsonNode snapped, List<Point> waypoints) {
        List<String> legs = new ArrayList<>();
        int from = 0;
        for (int next = 1; next < waypoints.size(); next++) {
            JsonNode location = snapped.path(next).path("location");
            Point stop = new Point(
                    location.path(0).asDouble(waypoints.get(next).x()),
                    location.path(1).asDouble(waypoints.get(next).y()));
            int to = next == waypoints.size() - 1 ? line.size() - 1 : firstAt(stop, line, from);
            legs.add(Polyline.encode(line.subList(from, to + 1)));
            from = to;
        }
        return legs;
    }

    /** Or else the nearest. */
    private static int firstAt(Point stop, List<Point> line, int from) {
        int nearest = from;
        for (int i = from; i < line.size() && gap(line.get(nearest), stop) > SAME_PLACE; i++) {
            nearest = gap(line.get(i), stop) < gap(line.get(nearest), stop) ? i : nearest;
        }
        return nearest;
    }

    private static double gap(Point one, Point other) {
        return Math.hypot(one.x() - other.x(), one.y() - other.y());
    }
}
