package io.github.tandemsolver.chained.api;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.model.internal.StandardModel;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.phase.internal.TimefoldVersion;
import java.time.Duration;

/** Solver configurations for {@link RoutePlan}. Each call returns a new one, which you may change. */
public final class ChainedModel {

    private ChainedModel() {}

    /** This model as a value, for code that works on either. */
    public static RoutingModel<RoutePlan> descriptor() {
        TimefoldVersion.check("tandem-model-chained");
        return Descriptor.INSTANCE;
    }

    /** The default solver: construction, evolution, then local search, all within the time limit. */
    public static SolverConfig solverConfig(Duration timeLimit) {
        return descriptor().solverConfig(timeLimit, Evolution.defaults());
    }

    public static SolverConfig solverConfig(Duration timeLimit, Evolution evolution) {
        return descriptor().solverConfig(timeLimit, evolution);
    }

    /** The classes and constraints alone, for scoring or for phases of your choice. */
    public static SolverConfig domainConfig() {
        TimefoldVersion.check("tandem-model-chained");
        return new SolverConfig()
                .withSolutionClass(RoutePlan.class)
                .withEntityClasses(Standstill.class, Visit.class)
                .withConstraintProviderClass(ChainedConstraints.class);
    }

    /** Timefold's late acceptance with {@link PairMoves}. */
    public static LocalSearchPhaseConfig localSearchPhase() {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(PairMoves.class));
    }

    /** Loaded only after Timefold's version has been checked. */
    private static final class Descriptor {
        static final RoutingModel<RoutePlan> INSTANCE = new StandardModel<>(
                "chained", RoutePlan::of, ChainedModel::domainConfig, ChainedModel::localSearchPhase);
    }
}
