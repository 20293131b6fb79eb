package io.github.tandemsolver.electric.api;

import io.github.tandemsolver.electric.internal.model.Journey;
import io.github.tandemsolver.electric.internal.model.Transfer;
import io.github.tandemsolver.electric.internal.model.UnservedReasons;
import io.github.tandemsolver.electric.internal.model.Violations;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tours for a problem. Immutable. It may leave requests unserved, and may break rules. */
public final class ElectricPlan {
    /** Keeps the times of a tour from overflowing, which would hide that it is late. */
    private static final long LATEST_START = 1L << 62;

    private final ElectricProblem problem;
    private final List<ElectricTour> tours;
    private final List<ElectricRequest> unserved;

    private ElectricPlan(ElectricProblem problem, List<ElectricTour> tours) {
        this.problem = problem;
        this.tours = tours.stream()
                .filter(tour -> !tour.stops().isEmpty())
                .sorted(Comparator.comparingInt(ElectricTour::vehicle).thenComparingLong(ElectricTour::start))
                .toList();
        Set<ElectricStop> unvisited = new HashSet<>();
        problem.requests().forEach(request -> unvisited.addAll(List.of(request.pickupStop(), request.deliveryStop())));
        for (ElectricTour tour : this.tours) {
            if (tour.vehicle() < 0
                    || tour.vehicle() >= problem.vehicles()
                    || tour.start() < 0
                    || tour.start() > LATEST_START) {
                throw new IllegalArgumentException(
                        "The vehicle (%d) of a tour must be between 0 and %d, and its start (%d) between 0 and 2^62."
                                .formatted(tour.vehicle(), problem.vehicles() - 1, tour.start()));
            }
            for (ElectricStop stop : tour.stops()) {
                if (!unvisited.remove(stop)) {
                    throw new IllegalArgumentException(
                            "The plan uses %s twice, or it is not part of the problem.".formatted(stop));
                }
            }
        }
        unserved = problem.requests().stream()
                .filter(request ->
                        unvisited.contains(request.pickupStop()) && unvisited.contains(request.deliveryStop()))
                .toList();
    }

    /**
     * Throws an {@link IllegalArgumentException} if a stop is used twice, a stop or vehicle is not the problem's, or a start
     * is out of range.
     */
    public static ElectricPlan of(ElectricProblem problem, List<ElectricTour> tours) {
        return new ElectricPlan(problem, tours);
    }

    public static ElectricPlan empty(ElectricProblem problem) {
        return new ElectricPlan(problem, List.of());
    }

    public ElectricProblem problem() {
        return problem;
    }

    /** Those that have stops, by vehicle and then by start. */
    public List<ElectricTour> tours() {
        return tours;
    }

    /** The requests that have no stop on any tour. */
    public List<ElectricRequest> unserved() {
        return unserved;
    }

    /** The requests that are picked up on one tour and delivered on another. */
    public List<ElectricRequest> transferred() {
        return Transfer.among(Journey.allOf(problem, tours)).stream()
                .map(Transfer::request)
                .toList();
    }

    /** How many vehicles make a tour. */
    public int usedVehicles() {
        return (int) tours.stream().mapToInt(ElectricTour::vehicle).distinct().count();
    }

    public long distance() {
        long distance = 0;
        for (ElectricTour tour : tours) {
            int from = problem.depot();
            for (ElectricStop stop : tour.stops()) {
                distance += problem.travel().distances().get(from, stop.location());
                from = stop.location();
            }
            distance += problem.travel().distances().get(from, problem.depot());
        }
        return distance;
    }

    /** A sentence for each broken rule, in which vehicles count from one. Empty if the plan is valid. */
    public List<String> violations() {
        return Violations.of(problem, tours, Long::toString, Long::toString);
    }

    /** For each unserved request, in order: "can never be served, because ..." or "did not fit this plan". */
    public Map<ElectricRequest, String> whyUnserved() {
        return UnservedReasons.explain(problem, unserved);
    }

    @Override
    public String toString() {
        return tours + (unserved.isEmpty() ? "" : ", unserved " + unserved);
    }
}
