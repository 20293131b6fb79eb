package io.github.tandemsolver.chained.api;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.CountableValueRange;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.change.ProblemChangeDirector;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingConstraints;
import io.github.tandemsolver.model.internal.Solutions;
import io.github.tandemsolver.phase.api.RouteWriter;
import io.github.tandemsolver.phase.internal.ScoreDirectorWriter;
import io.github.tandemsolver.phase.internal.TimefoldVersion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The planning solution of the chained model. It is always initialized: what no vehicle serves is on a reserved anchor. */
@PlanningSolution
public final class RoutePlan implements ModelSolution<RoutePlan> {
    @PlanningEntityCollectionProperty
    private List<Anchor> anchors = new ArrayList<>();

    @PlanningEntityCollectionProperty
    private List<Visit> visits = new ArrayList<>();

    @ProblemFactProperty
    private Objective objective = Objective.VEHICLES;

    @PlanningScore(
            bendableHardLevelsSize = RoutingConstraints.HARD_LEVELS,
            bendableSoftLevelsSize = RoutingConstraints.SOFT_LEVELS)
    private @Nullable BendableLongScore score;

    private ConstraintWeightOverrides<BendableLongScore> constraintWeightOverrides = ConstraintWeightOverrides.none();

    private AtomicReference<ParetoFront> front = new AtomicReference<>(ParetoFront.EMPTY);

    RoutePlan() {}

    /** A solution in which nothing is served yet. */
    public static RoutePlan of(Problem problem) {
        return of(Plan.empty(problem));
    }

    /** A solution with the plan's routes and pins. A solver or a {@link SolutionManager} fills in shadows and score. */
    public static RoutePlan of(Plan plan) {
        TimefoldVersion.check("tandem-model-chained");
        RoutePlan solution = new RoutePlan();
        solution.load(plan);
        return solution;
    }

    /** One for each vehicle, and the reserved one. */
    public List<Anchor> getAnchors() {
        return Collections.unmodifiableList(anchors);
    }

    @Override
    public List<Visit> getVisits() {
        return Collections.unmodifiableList(visits);
    }

    @ValueRangeProvider
    CountableValueRange<Standstill> getStandstills() {
        return new StandstillRange(anchors, visits);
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
        return Chains.read(this);
    }

    @Override
    public void write(Plan plan, RouteWriter writer) {
        Chains.relink(Chains.linksOf(plan, this), ScoreDirectorWriter.directorOf(writer));
    }

    @Override
    public void apply(Plan plan, ScoreDirector<RoutePlan> scoreDirector) {
        Chains.relink(Chains.linksOf(plan, this), scoreDirector);
    }

    @Override
    public void replacePlan(Plan plan, ProblemChangeDirector director) {
        Solutions.replaceEntities(director, () -> Stream.concat(anchors.stream(), visits.stream()), () -> load(plan));
    }

    @Override
    public AtomicReference<ParetoFront> frontReference() {
        return front;
    }

    @Override
    public void replaceFrontReference(AtomicReference<ParetoFront> reference) {
        front = reference;
    }

    private void load(Plan plan) {
        front = new AtomicReference<>(ParetoFront.EMPTY);
        anchors = new ArrayList<>();
        visits = new ArrayList<>();
        objective = plan.problem().objective();
        plan.problem().vehicles().forEach(vehicle -> anchors.add(new Anchor(vehicle)));
        anchors.add(new Anchor());
        Set<Stop> pinned = new HashSet<>();
        plan.routes().forEach(route -> pinned.addAll(route.stops().subList(0, route.pinned())));
        for (Stop stop : plan.problem().stops()) {
            Visit visit = new Visit(stop);
            if (pinned.contains(stop)) {
                visit.pin();
            }
            visits.add(visit);
        }
        Chains.linksOf(plan, this).forEach(Visit::setPrevious);
    }
}
