package io.github.tandemsolver.list.api;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shorthand for tests that run on both models. */
final class Models {
    static final String BOTH = "io.github.tandemsolver.list.api.Models#both";

    private Models() {}

    static List<RoutingModel<?>> both() {
        // They are the same model on Timefold 2.
        return Stream.<RoutingModel<?>>of(ChainedModel.descriptor(), ListModel.descriptor())
                .distinct()
                .toList();
    }

    static <S> Solver<S> solver(SolverConfig config) {
        return SolverFactory.<S>create(config).buildSolver();
    }

    static <S> SolutionManager<S, BendableLongScore> scorer(SolverConfig config) {
        return SolutionManager.create(SolverFactory.<S>create(config));
    }

    static LocalSearchPhaseConfig evolution(int steps) {
        return Evolution.defaults()
                .streamingPhase()
                .withTerminationConfig(new TerminationConfig().withStepCountLimit(steps));
    }

    static LocalSearchPhaseConfig localSearch(RoutingModel<?> model, long moves) {
        return model.localSearchPhase().withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    }

    /** All that a constraint can read from each visit. */
    static List<List<Object>> shadowsOf(ModelSolution<?> solution) {
        return solution.getVisits().stream()
                .map(visit -> Arrays.<Object>asList(
                        visit.getStop(),
                        visit.isPinned(),
                        visit.getVehicle(),
                        visit.getPosition(),
                        visit.getArrival(),
                        visit.getServiceStart(),
                        visit.getLoad(),
                        visit.getPickupBeforeDelivery(),
                        visit.getRideExcess(),
                        visit.getViolations(),
                        visit.getRouteTotals()))
                .toList();
    }

    static Map<String, List<Stop>> pinsOf(Plan plan) {
        return plan.routes().stream()
                .filter(route -> route.pinned() > 0)
                .collect(Collectors.toMap(
                        route -> route.vehicle().id(), route -> route.stops().subList(0, route.pinned())));
    }
}
