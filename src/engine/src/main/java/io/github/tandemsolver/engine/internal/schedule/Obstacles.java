package io.github.tandemsolver.engine.internal.schedule;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells the requests that no plan can serve from those that merely didn't fit. Not thread-safe. */
public final class Obstacles {
    private final Problem problem;
    private final ShortestTrips trips;
    private final RouteEvaluator evaluator = new RouteEvaluator();
    private final List<Vehicle> candidates = new ArrayList<>();
    private final Set<Integer> sharedLocations = new HashSet<>();

    /** The obstacles hold whatever is pinned. */
    public Obstacles(Problem problem) {
        this.problem = problem;
        trips = new ShortestTrips(problem);
        Set<Object> kinds = new HashSet<>();
        Set<Integer> locations = new HashSet<>();
        for (Vehicle vehicle : problem.vehicles()) {
            locations.add(vehicle.start());
            if (kinds.add(VehicleKinds.keyOf(vehicle))) {
                candidates.add(vehicle);
            }
        }
        for (Stop stop : problem.stops()) {
            if (!locations.add(stop.location())) {
                sharedLocations.add(stop.location());
            }
        }
    }

    /**
     * Why the request can never be served, as a clause such as "no vehicle has its skills". Empty if it might be. The
     * answer allows for a way round other stops being shorter than the direct leg.
     */
    public Optional<String> whyNever(Request request) {
        if (problem.vehicles().isEmpty()) {
            return Optional.of("there is no vehicle");
        }
        Stop[] stops = request.stops().toArray(Stop[]::new);
        for (Vehicle vehicle : candidates) {
            evaluator.load(vehicle, stops, stops.length);
            if (evaluator.isValid()) {
                return Optional.empty();
            }
        }
        Set<Obstacle> found = EnumSet.noneOf(Obstacle.class);
        for (Vehicle vehicle : candidates) {
            Obstacle obstacle = obstacle(vehicle, stops);
            if (obstacle == null) {
                return Optional.empty();
            }
            found.add(obstacle);
        }
        // Vehicles without the skills were never in question, so they would only blur the reason.
        if (found.size() > 1) {
            found.remove(Obstacle.SKILLS);
        }
        return Optional.of(
                found.size() == 1
                        ? found.iterator().next().clause
                        : found.stream()
                                .map(obstacle -> obstacle.noun)
                                .collect(Collectors.joining(" or ", "each vehicle is ruled out by ", "")));
    }

    private @Nullable Obstacle obstacle(Vehicle vehicle, Stop[] stops) {
        Request request = stops[0].request();
        if (!vehicle.skills().containsAll(request.skills())) {
            return Obstacle.SKILLS;
        }
        if (request.pickedUp().excessOver(vehicle.capacity()) > 0
                || request.delivered().excessOver(vehicle.capacity()) > 0) {
            return Obstacle.CAPACITY;
        }
        if (stops.length > vehicle.maxStops()) {
            return Obstacle.STOPS;
        }
        if (!trips.canReach(vehicle, stops)) {
            return Obstacle.ROADS;
        }
        if (vehicle.maxDistance() != Request.NO_LIMIT
                && Arrays.stream(trips.distances(vehicle, stops)).sum() > vehicle.maxDistance()) {
            return Obstacle.DISTANCE;
        }
        long[] times = trips.travelTimes(vehicle, stops);
        if (Arrays.stream(times).sum() > vehicle.maxTravelTime()) {
            return Obstacle.TRAVEL_TIME;
        }
        evaluator.load(vehicle, stops, stops.length);
        evaluator.assumeBestCase(times, sharedLocations::contains);
        List<Violation> violations = new RouteReport(evaluator).violations();
        if (violations.stream().anyMatch(violation -> violation.rule() == Rule.TIME_WINDOW)) {
            return Obstacle.WINDOW;
        }
        if (violations.stream().anyMatch(violation -> violation.rule() == Rule.SHIFT_END)) {
            return Obstacle.SHIFT;
        }
        if (violations.stream().anyMatch(violation -> violation.rule() == Rule.BREAKS)) {
            return Obstacle.BREAKS;
        }
        return violations.stream().anyMatch(violation -> violation.rule() == Rule.RIDE_TIME) ? Obstacle.RIDE : null;
    }

    private enum Obstacle {
        SKILLS("no vehicle has its skills", "its skills"),
        CAPACITY("its amount exceeds the capacity of every vehicle that may serve it", "its capacity"),
        STOPS("no vehicle that may serve it is allowed that many stops", "its limit on stops"),
        ROADS("every way to it or back has a leg that cannot be driven", "a leg that it cannot drive"),
        DISTANCE("it is beyond the maximum distance of every vehicle that may serve it", "its maximum distance"),
        TRAVEL_TIME(
                "it is beyond the maximum travel time of every vehicle that may serve it", "its maximum travel time"),
        WINDOW("no vehicle that may serve it can arrive within its time windows", "the time windows"),
        SHIFT("no vehicle that may serve it can finish before its shift ends or its depot closes", "its shift"),
        BREAKS("no vehicle can serve it and also take its breaks", "its breaks"),
        RIDE("no vehicle can keep its maximum ride time", "the maximum ride time");

        private final String clause;
        private final String noun;

        Obstacle(String clause, String noun) {
            this.clause = clause;
            this.noun = noun;
        }
    }
}
