package io.github.tandemsolver.engine.api;

import io.github.tandemsolver.engine.internal.schedule.Horizon;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that vehicles and requests, each sound alone, fit together. */
final class ProblemChecks {
    private ProblemChecks() {}

    static int commonDimensions(List<Vehicle> vehicles, List<Request> requests) {
        int dimensions = 0;
        for (Vehicle vehicle : vehicles) {
            dimensions = agree(dimensions, vehicle.capacity(), vehicle);
            for (Break rest : vehicle.breaks()) {
                dimensions = agree(dimensions, rest.maxLoad(), rest);
            }
        }
        for (Request request : requests) {
            dimensions = agree(agree(dimensions, request.pickedUp(), request), request.delivered(), request);
        }
        return dimensions;
    }

    static void check(List<Vehicle> vehicles, List<Stop> stops, int dimensions) {
        Set<String> names = new HashSet<>();
        Stream.concat(vehicles.stream(), stops.stream()).forEach(part -> {
            if (!names.add(part.toString())) {
                throw new IllegalArgumentException(
                        "The problem has %s twice.\nMaybe give each its own id.".formatted(part));
            }
        });
        Optional<Stop> highest = stops.stream().max(Comparator.comparingInt(Stop::location));
        Map<String, Double> workByType = new HashMap<>();
        checkRelations(stops);
        double span = Horizon.span(vehicles, stops);
        double lateCosts = stops.stream().mapToDouble(Stop::costPerLateTime).sum();
        checkFits(
                stops.stream()
                        .map(Stop::request)
                        .distinct()
                        .mapToDouble(request -> (double) request.prize())
                        .sum(),
                "prizes");
        for (Vehicle vehicle : vehicles) {
            highest.ifPresent(stop -> checkReaches(vehicle, stop));
            double work = workByType.computeIfAbsent(
                    vehicle.type(),
                    type -> stops.stream()
                            .mapToDouble(stop -> (double) (stop.setup(vehicle) + stop.service(vehicle)))
                            .sum());
            checkSumsFit(vehicle, work, stops.size(), Math.min(stops.size(), vehicles.size()), span, lateCosts);
        }
        double load = 0;
        for (Stop stop : stops) {
            for (int dimension = 0; dimension < dimensions; dimension++) {
                load += stop.loadAtStart(dimension) + Math.abs(stop.loadChange(dimension));
            }
        }
        checkFits(load, "amounts of the requests");
    }

    private static int agree(int dimensions, Amount amount, Object owner) {
        if (dimensions != 0 && amount.dimensions() != 0 && amount.dimensions() != dimensions) {
            throw new IllegalArgumentException(
                    "The amount %s of %s has %d dimensions, but others have %d.\nMaybe pad it with zeros."
                            .formatted(amount, owner, amount.dimensions(), dimensions));
        }
        return Math.max(dimensions, amount.dimensions());
    }

    private static void checkRelations(List<Stop> stops) {
        Map<Relation, Stop> ranked = new HashMap<>();
        for (Stop stop : stops) {
            for (Relation relation : stop.relations()) {
                Stop rival = relation.rule() == Rule.SAME_ROUTE ? null : ranked.put(relation, stop);
                if (rival != null) {
                    throw new IllegalArgumentException(
                            "The %s and the %s both have rank %d in the group (%s).\nMaybe number them in their order."
                                    .formatted(rival, stop, relation.rank(), relation.group()));
                }
                if (stop.request().first().relations().stream()
                        .anyMatch(first -> first.isWith(relation) && first.rank() > relation.rank())) {
                    throw new IllegalArgumentException(
                            "The group (%s) has the %s before its pickup.\nMaybe swap their ranks."
                                    .formatted(relation.group(), stop));
                }
            }
        }
    }

    private static void checkReaches(Vehicle vehicle, Stop stop) {
        int size = vehicle.travel().durations().size();
        if (stop.location() >= size) {
            throw new IllegalArgumentException(
                    "The location (%d) of %s must be a row of the matrices of %s, which have %d."
                            .formatted(stop.location(), stop, vehicle, size));
        }
    }

    private static void checkSumsFit(
            Vehicle vehicle, double work, int stops, int routes, double span, double lateCosts) {
        Travel travel = vehicle.travel();
        double legs = (stops + routes) * (vehicle.reloads().isEmpty() ? 1.0 : 2.0);
        double time = legs * travel.durations().max() / vehicle.speedFactor();
        double distance = legs * travel.distances().max();
        Matrix costs = travel.costs();
        double legCosts = costs != null
                ? legs * costs.max()
                : time * vehicle.costPerTravelTime() + distance * vehicle.costPerDistance();
        double busy = Horizon.busyTime(vehicle, legs, work, stops);
        double dutyPrice = (double) vehicle.costPerDutyTime()
                + (double) vehicle.costPerOvertime()
                + (double) vehicle.costPerLongestDuty();
        checkFits(busy, "times of " + vehicle);
        checkFits(distance, "distances of " + vehicle);
        checkFits(
                legCosts
                        + work * vehicle.costPerWorkTime()
                        + (double) routes * vehicle.fixedCost()
                        + dutyPrice * (routes * span + busy)
                        + lateCosts * (span + busy),
                "costs of " + vehicle);
    }

    private static void checkFits(double sum, String what) {
        if (sum > 2.0 * Checks.LARGEST) {
            throw new IllegalArgumentException(
                    "The %s could add up to more than 2^61.\nMaybe use a coarser unit, and mark legs that cannot be driven instead of giving them a huge value."
                            .formatted(what));
        }
    }
}
