package io.github.tandemsolver.model.internal;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.phase.internal.SolverPhases;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** A model made of its parts, with the default phases. */
public record StandardModel<S extends ModelSolution<S>>(
        String name,
        Function<Plan, S> solutions,
        Supplier<SolverConfig> domain,
        Supplier<LocalSearchPhaseConfig> localSearch)
        implements RoutingModel<S> {
    @Override
    public S solutionOf(Plan plan) {
        return solutions.apply(plan);
    }

    @Override
    public SolverConfig domainConfig() {
        return domain.get();
    }

    @Override
    public LocalSearchPhaseConfig localSearchPhase() {
        return localSearch.get();
    }

    @Override
    public SolverConfig solverConfig(Duration timeLimit, Evolution evolution) {
        return phasesOf(evolution).applyTo(domainConfig(), timeLimit);
    }

    @Override
    public SolverConfig solverConfig(Evolution evolution) {
        return phasesOf(evolution).applyTo(domainConfig(), null);
    }

    private SolverPhases phasesOf(Evolution evolution) {
        return new SolverPhases(
                List.of(Evolution.constructionPhase()),
                hint -> (hint == null ? evolution : evolution.withTimeHint(hint)).streamingPhase(),
                // What local search found would be missing from a front.
                evolution.properties().containsKey("objectives") ? null : localSearchPhase(),
                List.of(),
                false);
    }

    @Override
    public String toString() {
        return name;
    }
}
