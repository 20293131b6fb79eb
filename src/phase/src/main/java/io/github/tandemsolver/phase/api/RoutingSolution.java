package io.github.tandemsolver.phase.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.phase.internal.ScoreDirectorWriter;

/**
 * Binds a {@code @PlanningSolution} class to Tandem's phases. For single stops on a list variable, {@code BoundSolution} is
 * shorter.
 *
 * @param <S> the class itself
 */
public interface RoutingSolution<S> {
    /** The problem and the current routes with their pins. The routes may be incomplete or break rules. */
    Plan toPlan();

    /**
     * Changes the planning variables to the plan's routes. The plan has the vehicles and stops that {@link #toPlan()} returned
     * when the phase started, and keeps their pins.
     */
    default void write(Plan plan, RouteWriter writer) {
        throw new IllegalStateException("The solution class (%s) must implement write(Plan, RouteWriter)."
                .formatted(getClass().getName()));
    }

    // Begin Timefold 1
    /** As {@link #write}, but through a score director, which you must tell of each change. Implement either of the two. */
    default void apply(Plan plan, ScoreDirector<S> scoreDirector) {
        write(plan, new ScoreDirectorWriter(scoreDirector));
    }
    // End Timefold 1
}
