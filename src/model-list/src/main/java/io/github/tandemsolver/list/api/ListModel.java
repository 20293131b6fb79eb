package io.github.tandemsolver.list.api;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.model.internal.StandardModel;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.phase.internal.TimefoldVersion;
import java.time.Duration;

/** Solver configurations for {@link ListRoutePlan}. Each call returns a new one, which you may change. */
public final class ListModel {

    private ListModel() {}

    /** This model as a value, for code that works on either. */
    public static RoutingModel<ListRoutePlan> descriptor() {
        TimefoldVersion.check("tandem-model-list");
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
        TimefoldVersion.check("tandem-model-list");
        return new SolverConfig()
                .withSolutionClass(ListRoutePlan.class)
                .withEntityClasses(VehicleRoute.class, ListVisit.class)
                .withConstraintProviderClass(ListConstraints.class);
    }

    /** Timefold's late acceptance with {@link ListPairMoves}. */
    public static LocalSearchPhaseConfig localSearchPhase() {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                        new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(ListPairMoves.class));
    }

    /** Loaded only after Timefold's version has been checked. */
    private static final class Descriptor {
        static final RoutingModel<ListRoutePlan> INSTANCE =
                new StandardModel<>("list", ListRoutePlan::of, ListModel::domainConfig, ListModel::localSearchPhase);
    }
}
