package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.Named;
import io.github.tandemsolver.engine.internal.operator.OperatorSet;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.operator.RouteOperator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The paper's operators by name. */
public final class LittleOperators implements OperatorSet {
    static final String SOURCE = "Little et al. 2022";

    @Override
    public List<Named<PlanOperator>> constructors() {
        List<Named<PlanOperator>> constructors = new ArrayList<>();
        for (Choice choice : Choice.values()) {
            String name = choice.name().toLowerCase(Locale.ROOT);
            constructors.add(named(
                    "parallel-" + name,
                    "Fills all routes at once by " + name + " insertion",
                    new ParallelInsertion(choice)));
            constructors.add(named(
                    "sequential-" + name,
                    "Fills one route at a time by " + name + " insertion",
                    new SequentialInsertion(choice)));
        }
        return constructors;
    }

    @Override
    public List<Named<CrossoverOperator>> crossovers() {
        return List.of(
                named(
                        "route-with-ejection",
                        "Routes of both parents in turn, less what the child has; tiny ones are dissolved",
                        RouteCrossover.WITH_EJECTION),
                named(
                        "whole-routes",
                        "Routes of both parents in turn, if the child has none of their requests",
                        RouteCrossover.WHOLE_ROUTES));
    }

    @Override
    public List<Named<PlanOperator>> mutations() {
        return List.of(
                named("single-pair-relocation", "Moves a random request to another route", new SinglePairRelocation()),
                named("double-pair-relocation", "Two routes trade a random request each", new DoublePairRelocation()),
                named(
                        "customer-relocation",
                        "A route takes a random request that fits it",
                        new CustomerRelocation(Choice.RANDOM)),
                named(
                        "best-customer-relocation",
                        "A route takes the request that fits it cheapest",
                        new CustomerRelocation(Choice.CHEAPEST)),
                named("route-ejection", "Dissolves a route and inserts its requests again", new RouteEjection()),
                named("route-divide", "Makes two routes of one", new RouteDivide()));
    }

    @Override
    public List<Named<RouteOperator>> routeImprovers() {
        List<Named<RouteOperator>> improvers = new ArrayList<>();
        improvers.add(named("no-op", "Leaves the route as it is", (context, vehicle) -> false));
        improvers.addAll(plainAndBlocked("swap", "Swaps two %s", new Swaps()));
        improvers.addAll(plainAndBlocked("insertion", "Moves one of the %s", Displacements.INSERTION));
        improvers.addAll(plainAndBlocked("displacement", "Moves two consecutive %s", Displacements.FIXED));
        improvers.addAll(plainAndBlocked(
                "gaussian-displacement", "Moves a random number of consecutive %s", Displacements.GAUSSIAN));
        improvers.addAll(plainAndBlocked("2-opt", "Reverses a run of %s", new TwoOpt()));
        improvers.addAll(plainAndBlocked("3-opt", "Reconnects two runs of %s", new ThreeOpt()));
        improvers.addAll(
                plainAndBlocked("4-opt", "Reconnects three runs of %s, the best of 100 samples", new SampledFourOpt()));
        improvers.add(named(
                "boundary",
                "Swaps two requests, or a delivery and a later pickup",
                new BestMove(new BoundarySwaps(), false)));
        return improvers;
    }

    private static List<Named<RouteOperator>> plainAndBlocked(String name, String summary, Moves moves) {
        return List.of(
                named(name, summary.replace("%s", "stops"), new BestMove(moves, false)),
                named("blocked-" + name, summary.replace("%s", "blocks"), new BestMove(moves, true)));
    }

    /** None of these operators keeps state, so searches can share them. */
    private static <T> Named<T> named(String name, String summary, T operator) {
        return new Named<>(name, SOURCE, summary, () -> operator);
    }
}
