package io.github.tandemsolver.model.api;

import ai.timefold.solver.core.api.domain.solution.ConstraintWeightOverrides;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.change.ProblemChangeDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.phase.api.FrontCarrier;
import io.github.tandemsolver.phase.api.RoutingSolution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The planning solution of any of Tandem's models. Only they implement it, so later releases may add methods.
 *
 * @param <S> the class itself
 */
public interface ModelSolution<S> extends RoutingSolution<S>, FrontCarrier {
    /** One for each stop, served or not. */
    List<? extends RoutedVisit> getVisits();

    /** Null until a solver or a {@link SolutionManager} has set it. */
    @Nullable
    BendableLongScore getScore();

    ConstraintWeightOverrides<BendableLongScore> getConstraintWeightOverrides();

    /** Changes the weights of constraints, by their names. Call it before solving or scoring. */
    void setConstraintWeightOverrides(ConstraintWeightOverrides<BendableLongScore> overrides);

    /**
     * Within a problem change, turns this working solution into that of a plan, whatever its problem and pins. All
     * entities are new afterwards, the front is empty, and the weights stay. {@link LiveChange} calls it for you.
     */
    void replacePlan(Plan plan, ProblemChangeDirector director);
}
