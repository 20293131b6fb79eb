package io.github.tandemsolver.electric.api;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeFactory;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import io.github.tandemsolver.electric.internal.model.Journey;
import io.github.tandemsolver.electric.internal.model.StartRange;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The planning solution of an electric problem. It has a tour for each stop, which is as many as a plan can use. */
@PlanningSolution
public final class ElectricSolution {

    private @Nullable ElectricProblem problem;

    @ValueRangeProvider(id = "vehicles")
    @SuppressWarnings("UnusedVariable") // Timefold reads it.
    private @Nullable CountableValueRange<Integer> vehicles;

    @ValueRangeProvider(id = "starts")
    @SuppressWarnings("UnusedVariable")
    private @Nullable CountableValueRange<Long> starts;

    @ValueRangeProvider(id = "stops")
    @ProblemFactCollectionProperty
    private List<ElectricStop> stops = List.of();

    @ProblemFactCollectionProperty
    @SuppressWarnings("UnusedVariable")
    private List<ElectricRequest> requests = List.of();

    @PlanningEntityCollectionProperty
    private List<PlannedTour> tours = List.of();

    @PlanningScore
    private @Nullable HardMediumSoftLongScore score;

    /** For Timefold's cloner. */
    ElectricSolution() {}

    /** With every request unserved. */
    public static ElectricSolution of(ElectricProblem problem) {
        return of(ElectricPlan.empty(problem));
    }

    /** With the plan's tours, which may break rules. A solver or a {@link SolutionManager} fills in the score. */
    public static ElectricSolution of(ElectricPlan plan) {
        ElectricProblem problem = plan.problem();
        ElectricSolution solution = new ElectricSolution();
        solution.problem = problem;
        solution.requests = problem.requests();
        solution.stops = problem.requests().stream()
                .flatMap(request -> Stream.of(request.pickupStop(), request.deliveryStop()))
                .toList();
        solution.vehicles = ValueRangeFactory.createIntValueRange(0, problem.vehicles());
        solution.starts = new StartRange(problem, solution.stops);
        solution.tours = IntStream.range(0, solution.stops.size())
                .mapToObj(id -> new PlannedTour(id, problem))
                .toList();
        List<ElectricTour> given = Journey.withStopsOf(solution.stops, plan.tours());
        for (int i = 0; i < given.size(); i++) {
            PlannedTour tour = solution.tours.get(i);
            tour.setVehicle(given.get(i).vehicle());
            tour.setStart(given.get(i).start());
            tour.getStops().addAll(given.get(i).stops());
        }
        return solution;
    }

    /** A copy of the tours as they are now. */
    public ElectricPlan toPlan() {
        return ElectricPlan.of(
                getProblem(), tours.stream().map(PlannedTour::toTour).toList());
    }

    public ElectricProblem getProblem() {
        return requireNonNull(problem);
    }

    /** The values of the tours' lists: each request's pickup and delivery. Timefold tells them apart by identity. */
    public List<ElectricStop> getStops() {
        return stops;
    }

    public List<PlannedTour> getTours() {
        return tours;
    }

    public @Nullable HardMediumSoftLongScore getScore() {
        return score;
    }

    public void setScore(@Nullable HardMediumSoftLongScore score) {
        this.score = score;
    }
}
