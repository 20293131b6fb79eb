package io.github.tandemsolver.electric.api;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.phase.internal.SolverPhases;
import java.time.Duration;
import java.util.List;

/** Solver configurations for {@link ElectricSolution}. Each call returns a new one, which you may change. */
public final class ElectricModel {

    private ElectricModel() {}

    /** The default solver: construction, then the search, within the time limit. */
    public static SolverConfig solverConfig(Duration timeLimit) {
        return solverConfig(timeLimit, ElectricEvolution.defaults());
    }

    /** The same with a search of your choice, whose time hint is replaced by one that suits the limit. */
    public static SolverConfig solverConfig(Duration timeLimit, ElectricEvolution evolution) {
        return phasesOf(evolution).applyTo(domainConfig(), timeLimit);
    }

    /** Construction and the search, with no end: give it a termination of your own. */
    public static SolverConfig openEndedConfig(ElectricEvolution evolution) {
        return phasesOf(evolution).applyTo(domainConfig(), null);
    }

    private static SolverPhases phasesOf(ElectricEvolution evolution) {
        return new SolverPhases(
                List.of(ElectricEvolution.constructionPhase()),
                hint -> (hint == null ? evolution : evolution.withTimeHint(hint)).streamingPhase(),
                null,
                List.of(),
                false);
    }

    /** The classes and constraints alone, for scoring or for phases of your choice. */
    public static SolverConfig domainConfig() {
        return new SolverConfig()
                .withSolutionClass(ElectricSolution.class)
                .withEntityClasses(PlannedTour.class)
                .withConstraintProviderClass(ElectricConstraints.class);
    }
}
