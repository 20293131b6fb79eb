package io.github.tandemsolver.list.api;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.change.ProblemChangeDirector;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.list.internal.PublicOnTimefold2;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingConstraints;
import io.github.tandemsolver.model.internal.Solutions;
import io.github.tandemsolver.phase.api.RouteWriter;
import io.github.tandemsolver.phase.internal.TimefoldVersion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The planning solution of the list model. It is always initialized: what no vehicle serves is in no list. */
@PlanningSolution
public final class ListRoutePlan implements ModelSolution<ListRoutePlan> {
    @PlanningEntityCollectionProperty
    private List<VehicleRoute> routes = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    private List<ListVisit> visits = new ArrayList<>();

    @ProblemFactProperty
    private Objective objective = Objective.VEHICLES;

    @PlanningScore(
            bendableHardLevelsSize = RoutingConstraints.HARD_LEVELS,
            bendableSoftLevelsSize = RoutingConstraints.SOFT_LEVELS)
    private @Nullable BendableLongScore score;

    private ConstraintWeightOverrides<BendableLongScore> constraintWeightOverrides = ConstraintWeightOverrides.none();

    private AtomicReference<ParetoFront> front = new AtomicReference<>(ParetoFront.EMPTY);

    @PublicOnTimefold2
    ListRoutePlan() {}

    /** A solution in which nothing is served yet. */
    public static ListRoutePlan of(Problem problem) {
        return of(Plan.empty(problem));
    }

    /** A solution with the plan's routes and pins. A solver or a {@link SolutionManager} fills in shadows and score. */
    public static ListRoutePlan of(Plan plan) {
        TimefoldVersion.check("tandem-model-list");
        ListRoutePlan solution = new ListRoutePlan();
        solution.load(plan);
        return solution;
    }

    /** One for each vehicle, in use or not. */
    public List<VehicleRoute> getRoutes() {
        return Collections.unmodifiableList(routes);
    }

    @Override
    public List<ListVisit> getVisits() {
        return Collections.unmodifiableList(visits);
    }

    public Objective getObjective() {
        return objective;
    }

    @Override
    public @Nullable BendableLongScore getScore() {
        return score;
    }

    @Override
    public ConstraintWeightOverrides<BendableLongScore> getConstraintWeightOverrides() {
        return constraintWeightOverrides;
    }

    @Override
    public void setConstraintWeightOverrides(ConstraintWeightOverrides<BendableLongScore> overrides) {
        constraintWeightOverrides = overrides;
    }

    @Override
    public Plan toPlan() {
        return Solutions.planOf(
                objective, visits, routes.stream().map(VehicleRoute::toRoute).toList());
    }

    @Override
    public void write(Plan plan, RouteWriter writer) {
        Map<Vehicle, List<ListVisit>> planned = visitsByVehicle(plan);
        Map<VehicleRoute, List<ListVisit>> wanted = new LinkedHashMap<>();
        routes.forEach(route -> wanted.put(route, planned.getOrDefault(route.getVehicle(), List.of())));
        writer.setLists("visits", VehicleRoute::getVisits, wanted);
    }

    @Override
    public void replacePlan(Plan plan, ProblemChangeDirector director) {
        Solutions.replaceEntities(director, () -> Stream.concat(routes.stream(), visits.stream()), () -> load(plan));
    }

    @Override
    public AtomicReference<ParetoFront> frontReference() {
        return front;
    }

    @Override
    public void replaceFrontReference(AtomicReference<ParetoFront> reference) {
        front = reference;
    }

    @PublicOnTimefold2
    void setRoutes(List<VehicleRoute> routes) {
        this.routes = routes;
    }

    @PublicOnTimefold2
    void setVisits(List<ListVisit> visits) {
        this.visits = visits;
    }

    @PublicOnTimefold2
    void setObjective(Objective objective) {
        this.objective = objective;
    }

    @PublicOnTimefold2
    void setScore(@Nullable BendableLongScore score) {
        this.score = score;
    }

    private void load(Plan plan) {
        front = new AtomicReference<>(ParetoFront.EMPTY);
        objective = plan.problem().objective();
        visits = new ArrayList<>();
        plan.problem().stops().forEach(stop -> visits.add(new ListVisit(stop)));
        Map<Vehicle, List<ListVisit>> planned = visitsByVehicle(plan);
        Map<Vehicle, Integer> pinned = plan.routes().stream().collect(Collectors.toMap(Route::vehicle, Route::pinned));
        routes = new ArrayList<>();
        for (Vehicle vehicle : plan.problem().vehicles()) {
            routes.add(new VehicleRoute(
                    vehicle, planned.getOrDefault(vehicle, List.of()), pinned.getOrDefault(vehicle, 0)));
        }
    }

    private Map<Vehicle, List<ListVisit>> visitsByVehicle(Plan plan) {
        Map<Stop, ListVisit> visitOf = new HashMap<>();
        visits.forEach(visit -> visitOf.put(visit.getStop(), visit));
        return plan.routes().stream()
                .collect(Collectors.toMap(
                        Route::vehicle,
                        route -> route.stops().stream()
                                .map(stop -> requireNonNull(visitOf.get(stop)))
                                .toList()));
    }
}
