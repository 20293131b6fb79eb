package io.github.tandemsolver.formats.internal.plan;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.roads.Mode;
import io.github.tandemsolver.formats.internal.roads.RoadTravels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines that a plan's vehicles follow: roads where the instance has them, and otherwise straight lines. */
public final class RoutePaths {
    private final Contents contents;
    private final Places places;
    private @Nullable String fault;

    public RoutePaths(Contents contents) {
        this.contents = contents;
        places = contents.places();
    }

    /** Whether every place of the problem has a longitude and a latitude. */
    public static boolean canTrace(Contents contents, Problem problem) {
        Stream<Integer> ends =
                problem.vehicles().stream().flatMap(vehicle -> Stream.of(vehicle.start(), vehicle.end()));
        Stream<Stop> halts = Stream.concat(
                problem.stops().stream(), problem.vehicles().stream().flatMap(vehicle -> vehicle.reloads().stream()));
        return contents.isGeographic()
                && Stream.concat(ends, halts.map(Stop::location))
                        .allMatch(location -> location == Vehicle.ANYWHERE
                                || contents.places().byLocation().containsKey(location));
    }

    /** The points of each leg, from one place of the route to the next. */
    public List<List<Point>> legs(Route route) {
        List<Point> waypoints = waypoints(route);
        List<List<Point>> ways = waysOnRoads(route.vehicle(), waypoints);
        List<List<Point>> legs = new ArrayList<>();
        for (int leg = 0; leg + 1 < waypoints.size(); leg++) {
            legs.add(joined(List.of(
                    List.of(waypoints.get(leg)),
                    ways.isEmpty() ? List.of() : ways.get(leg),
                    List.of(waypoints.get(leg + 1)))));
        }
        return legs;
    }

    /** At least two points, which include each place of the route. */
    public List<Point> line(Route route) {
        return joined(legs(route));
    }

    /** Why the roads could not be asked. From then on the lines are straight, since a plan must not be lost over them. */
    public Optional<String> fault() {
        return Optional.ofNullable(fault);
    }

    private List<List<Point>> waysOnRoads(Vehicle vehicle, List<Point> waypoints) {
        RoadTravels roads = places.roads();
        if (roads == null || fault != null) {
            return List.of();
        }
        try {
            return roads.router().paths(Mode.usualName(contents.fleet().profileOf(vehicle)), waypoints);
        } catch (InputException failure) {
            fault = failure.getMessage();
            return List.of();
        }
    }

    private List<Point> waypoints(Route route) {
        Schedule schedule = route.schedule();
        List<Stop> halts = new ArrayList<>(route.stops());
        for (int before = 0; before < schedule.reloads().size(); before++) {
            Schedule.Reload reload = schedule.reloads().get(before);
            halts.add(reload.nextCall() + before, reload.call().stop());
        }
        List<Point> points = new ArrayList<>(halts.stream().map(this::pointOf).toList());
        History history = Progress.of(route.vehicle()).history();
        if (history != null) {
            points.addAll(
                    Math.min(points.size(), history.done().halts().size()),
                    pointAt(history.free().location()).toList());
        }
        points.addAll(0, pointAt(route.vehicle().start()).toList());
        points.addAll(pointAt(route.vehicle().end()).toList());
        return points.size() == 1 ? Collections.nCopies(2, points.get(0)) : points;
    }

    public Point pointOf(Stop halt) {
        return requireNonNull(places.pointOf(halt));
    }

    private Stream<Point> pointAt(int location) {
        return Stream.ofNullable(places.byLocation().get(location));
    }

    private static List<Point> joined(List<List<Point>> parts) {
        List<Point> line = new ArrayList<>();
        parts.stream().flatMap(List::stream).forEach(point -> {
            if (line.isEmpty() || !Objects.equals(point, line.get(line.size() - 1))) {
                line.add(point);
            }
        });
        return line.size() == 1 ? Collections.nCopies(2, line.get(0)) : line;
    }
}
