package io.github.tandemsolver.electric.api;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.phase.internal.Phases;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Solver configurations for {@link ElectricSolution}. Each call returns a new one, which you may change. */
public final class ElectricModel {
    private static final Duration LONGEST_RESERVE = Duration.ofSeconds(1);

    private ElectricModel() {}

    /** The default solver: construction, then the search, within the time limit. */
    public static SolverConfig solverConfig(Duration timeLimit) {
        return solverConfig(timeLimit, ElectricEvolution.defaults());
    }

    /** The same with a search of your choice, whose time hint is replaced by one that suits the limit. */
    public static SolverConfig solverConfig(Duration timeLimit, ElectricEvolution evolution) {
        // The search starts after construction, and should have cooled down when the solver stops.
        Duration hint = timeLimit.minus(Collections.min(List.of(timeLimit.dividedBy(20), LONGEST_RESERVE)));
        return domainConfig()
                .withPhases(
                        ElectricEvolution.constructionPhase(),
                        evolution.withTimeHint(hint).streamingPhase())
                .withTerminationConfig(Phases.timeLimit(timeLimit));
    }

    /** The classes and constraints alone, for scoring or for phases of your choice. */
    public static SolverConfig domainConfig() {
        return new SolverConfig()
                .withSolutionClass(ElectricSolution.class)
                .withEntityClasses(PlannedTour.class)
                .withConstraintProviderClass(ElectricConstraints.class);
    }
}
