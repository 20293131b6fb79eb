package io.github.tandemsolver.roads.internal.osrm;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.LegTable;
import io.github.tandemsolver.formats.internal.roads.Router;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills one table from OSRM's table service, a tile of sources and destinations at a time. */
final class OsrmTable {
    /** OSRM's default limit is the square of this. The 200 points of such a tile are far within its limit on a request. */
    static final int USUAL_SIDE = 100;

    private static final Pattern LAST_NUMBER = Pattern.compile("(\\d{1,9})\\D*$");

    private final OsrmServer server;
    private final String profile;
    private final List<Point> points;
    private final LegTable table;
    private final AtomicInteger side;

    /** @param side the most sources or destinations of a call, which is lowered if the server finds them too many */
    OsrmTable(OsrmServer server, String profile, List<Point> points, int known, AtomicInteger side) {
        this.server = server;
        this.profile = profile;
        this.points = points;
        this.side = side;
        table = new LegTable(points.size(), known);
    }

    LegTable fill() {
        List<Integer> all = IntStream.range(0, table.size).boxed().toList();
        List<Integer> added = all.subList(table.known, table.size);
        fill(added, all);
        fill(all.subList(0, table.known), added);
        return table;
    }

    private void fill(List<Integer> allSources, List<Integer> allTargets) {
        List<Integer> sources = onRoads(allSources);
        List<Integer> targets = onRoads(allTargets);
        if (sources.isEmpty() || targets.isEmpty()) {
            return;
        }
        int most = side.get();
        if (sources.size() > most) {
            parts(sources, most).forEach(part -> fill(part, targets));
        } else if (targets.size() > most) {
            parts(targets, most).forEach(part -> fill(sources, part));
        } else {
            fillTile(sources, targets);
        }
    }

    private void fillTile(List<Integer> sources, List<Integer> targets) {
        // A point that is both is sent twice, so that there are always the two that OSRM demands.
        List<Integer> sent = Stream.concat(sources.stream(), targets.stream()).toList();
        JsonNode answer = server.ask(
                "table",
                profile,
                sent.stream().map(points::get).toList(),
                "annotations=duration,distance&sources=" + indices(0, sources.size()) + "&destinations="
                        + indices(sources.size(), sent.size()));
        switch (answer.path("code").asText()) {
            case "Ok" -> store(answer, sources, targets);
            case "NoTable", "NoRoute" -> {}
            case "TooBig" -> {
                int smaller = Math.max(sources.size(), targets.size()) / 2;
                if (smaller == 0) {
                    throw server.refusal(answer);
                }
                side.accumulateAndGet(smaller, Math::min);
                fill(sources, targets);
            }
            case "NoSegment" -> {
                Matcher index = LAST_NUMBER.matcher(answer.path("message").asText());
                if (!index.find() || Integer.parseInt(index.group(1)) >= sent.size()) {
                    throw server.refusal(answer);
                }
                table.markOffRoad(sent.get(Integer.parseInt(index.group(1))));
                fill(sources, targets);
            }
            default -> throw server.refusal(answer);
        }
    }

    private void store(JsonNode answer, List<Integer> sources, List<Integer> targets) {
        markFar(answer.path("sources"), sources);
        markFar(answer.path("destinations"), targets);
        for (int row = 0; row < sources.size(); row++) {
            for (int column = 0; column < targets.size(); column++) {
                int seconds = entry(answer, "durations", row, column);
                int metres = entry(answer, "distances", row, column);
                if (seconds != LegTable.NO_ROUTE && metres != LegTable.NO_ROUTE) {
                    table.set(sources.get(row), targets.get(column), seconds, metres);
                }
            }
        }
    }

    /** OSRM snaps a point from any distance. */
    private void markFar(JsonNode waypoints, List<Integer> asked) {
        for (int i = 0; i < asked.size(); i++) {
            if (waypoints.path(i).path("distance").asDouble() > Router.FARTHEST_FROM_ROAD) {
                table.markOffRoad(asked.get(i));
            }
        }
    }

    /** Between two points at one place, OSRM's distance can be a little below zero. */
    private int entry(JsonNode answer, String key, int row, int column) {
        JsonNode value = answer.path(key).path(row).path(column);
        if (value.isNull()) {
            return LegTable.NO_ROUTE;
        } else if (!value.isNumber() || Math.abs(value.asDouble()) >= Integer.MAX_VALUE) {
            throw server.malformed(key);
        }
        return (int) Math.max(0, Math.round(value.asDouble()));
    }

    private List<Integer> onRoads(List<Integer> locations) {
        return locations.stream().filter(point -> !table.isOffRoad(point)).toList();
    }

    private static Stream<List<Integer>> parts(List<Integer> all, int size) {
        return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)));
    }

    private static String indices(int from, int to) {
        return IntStream.range(from, to).mapToObj(String::valueOf).collect(Collectors.joining(";"));
    }
}
