package io.github.tandemsolver.report.internal;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.plan.RoutePaths;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import io.github.tandemsolver.formats.internal.roads.RoadTravels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The ways of routes along the roads. The plans of a front share most legs, so each is listed once.
 *
 * @param legs polylines
 * @param plans for the first plans, the legs of each vehicle's route; the others would make the page too large or slow
 * @param fault why the roads could not be asked
 */
public record PathData(
        List<String> legs,
        List<Map<Integer, List<Integer>>> plans,
        @Nullable String fault) {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final int MOST_CALLS_TO_A_SERVER = 200;

    /** Null without roads. */
    static @Nullable PathData of(Contents contents, List<Plan> plans) {
        RoadTravels roads = contents.places().roads();
        if (roads == null || !RoutePaths.canTrace(contents, plans.get(0).problem())) {
            return null;
        }
        RoutePaths paths = new RoutePaths(contents);
        Map<String, Integer> legs = new LinkedHashMap<>();
        List<Map<Integer, List<Integer>>> traced = new ArrayList<>();
        int routes = 0;
        int characters = 0;
        for (Plan plan : plans) {

            if (characters > MOST_CHARACTERS || (roads.router().isRemote() && routes > MOST_CALLS_TO_A_SERVER)) {
                break;
            }
            Map<Integer, List<Integer>> byVehicle = new HashMap<>();
            for (Route route : plan.routes()) {
                List<Integer> indices = new ArrayList<>();
                for (List<Point> leg : paths.legs(route)) {
                    String line = Polyline.encode(leg);
                    if (legs.putIfAbsent(line, legs.size()) == null) {
                        characters += line.length();
                    }
                    indices.add(requireNonNull(legs.get(line)));
                }
                byVehicle.put(plan.problem().vehicles().indexOf(route.vehicle()), indices);
            }
            traced.add(byVehicle);
            routes += byVehicle.size();
        }
        return new PathData(List.copyOf(legs.keySet()), traced, paths.fault().orElse(null));
    }
}
