package io.github.tandemsolver.formats.internal.plan;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.io.Words;
import io.github.tandemsolver.formats.internal.roads.RoadTravels;
import io.github.tandemsolver.formats.internal.roads.Router;
import java.util.List;
import java.util.Optional;

/** Tells the requests that the roads keep every vehicle from. */
public final class RoadReasons {
    private static final String FAR = " is more than " + Router.FARTHEST_FROM_ROAD + " m from any road";

    private final Contents contents;
    private final Problem problem;

    public RoadReasons(Contents contents, Problem problem) {
        this.contents = contents;
        this.problem = problem;
    }

    /** As a clause such as "its delivery is more than 500 m from any road". */
    public Optional<String> whyNever(Request request) {
        List<Vehicle> qualified = problem.vehicles().stream()
                .filter(vehicle -> vehicle.skills().containsAll(request.skills()))
                .toList();
        if (qualified.isEmpty()
                || qualified.stream().anyMatch(vehicle -> !isOnRoads(vehicle) || canDrive(vehicle, request))) {
            return Optional.empty();
        }
        for (Stop stop : request.stops()) {
            if (qualified.stream().allMatch(vehicle -> isOffRoad(vehicle, stop.location()))) {
                return Optional.of(nameOf(stop) + FAR);
            }
        }
        if (qualified.stream()
                .allMatch(vehicle -> isOffRoad(vehicle, vehicle.start()) || isOffRoad(vehicle, vehicle.end()))) {
            return Optional.of("the start or end of every vehicle that may serve it" + FAR);
        }
        return Optional.of(request.stops().stream()
                        .filter(stop -> qualified.stream().noneMatch(vehicle -> canVisit(vehicle, stop)))
                        .findFirst()
                        .map(RoadReasons::nameOf)
                        .orElse("one of its places")
                + " is on an island of roads, with no way there and back for any vehicle");
    }

    private static String nameOf(Stop stop) {
        return stop.request().isPair() ? "its " + Words.type(stop.kind()) : "its place";
    }

    private static boolean canDrive(Vehicle vehicle, Request request) {
        return request.stops().stream().allMatch(stop -> canVisit(vehicle, stop))
                && vehicle.canDrive(request.first().location(), request.last().location());
    }

    private static boolean canVisit(Vehicle vehicle, Stop stop) {
        return vehicle.canDrive(vehicle.start(), stop.location()) && vehicle.canDrive(stop.location(), vehicle.end());
    }

    /** Not if its durations are the file's. */
    private boolean isOnRoads(Vehicle vehicle) {
        RoadTravels roads = contents.places().roads();
        return roads != null
                && roads.of(contents.fleet().profileOf(vehicle))
                        .filter(own ->
                                own.travel().durations().equals(vehicle.travel().durations()))
                        .isPresent();
    }

    private boolean isOffRoad(Vehicle vehicle, int location) {
        RoadTravels roads = contents.places().roads();
        return roads != null
                && location != Vehicle.ANYWHERE
                && roads.of(contents.fleet().profileOf(vehicle)).orElseThrow().isOffRoad(location);
    }
}
