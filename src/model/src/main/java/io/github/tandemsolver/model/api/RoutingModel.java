package io.github.tandemsolver.model.api;

import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.phase.api.Evolution;
import java.time.Duration;

/**
 * One of Tandem's planning models, for code that works on either. Each configuration is a new one, which you may change.
 * Only Tandem's models implement it, so later releases may add methods.
 *
 * @param <S> its solution class
 */
public interface RoutingModel<S extends ModelSolution<S>> {
    /** {@code chained} or {@code list}. */
    String name();

    /** A solution with the plan's routes and pins. A solver or a {@link SolutionManager} fills in shadows and score. */
    S solutionOf(Plan plan);

    /** The classes and constraints alone, for scoring or for phases of your choice. */
    SolverConfig domainConfig();

    /** Timefold's late acceptance with the model's pair-aware moves. */
    LocalSearchPhaseConfig localSearchPhase();

    /** The default solver: construction, evolution, then local search, all within the time limit. */
    SolverConfig solverConfig(Duration timeLimit, Evolution evolution);

    /** Construction and evolution, with no end: give it a termination of your own. */
    SolverConfig solverConfig(Evolution evolution);
}
