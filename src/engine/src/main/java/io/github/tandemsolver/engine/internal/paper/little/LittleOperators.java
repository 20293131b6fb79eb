package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.operator.Named;
import io.github.tandemsolver.engine.internal.operator.OperatorSet;
import io.github.tandemsolver.engine.internal.search.Algorithm;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The paper's algorithm, with its parameters as defaults, and its operators. */
public final class LittleOperators extends OperatorSet {
    private static final String SOURCE = "Little et al. 2022";

    public static final List<Algorithm> ALGORITHMS = List.of(new Algorithm(
            "nsga2",
            SOURCE,
            "NSGA-II with six inter-route mutations, 2-opt and sampled 4-opt",
            Settings.of("""
                    constructor=parallel-cheapest crossover=route-with-ejection routeImprover=2-opt,4-opt
                    crossoverRate=0.2 mutationRate=1 populationSize=50 generations=300 objectives=vehicles,distance
                    """)
                    .with(
                            "mutation",
                            new LittleOperators()
                                    .mutations.stream().map(Named::name).collect(Collectors.joining(","))),
            Nsga2::new));

    public LittleOperators() {
        super(SOURCE);
        for (Choice choice : Choice.values()) {
            String name = choice.name().toLowerCase(Locale.ROOT);
            String by = " by " + name + " insertion";
            constructor("parallel-" + name, "Fills all routes at once" + by, () -> new ParallelInsertion(choice));
            constructor("sequential-" + name, "Fills one route at a time" + by, () -> new SequentialInsertion(choice));
        }
        crossover(
                "route-with-ejection",
                "Routes of both parents in turn, less what the child has; tiny ones are dissolved",
                () -> RouteCrossover.WITH_EJECTION);
        crossover(
                "whole-routes",
                "Routes of both parents in turn, if the child has none of their requests",
                () -> RouteCrossover.WHOLE_ROUTES);
        interRoute("single-pair-relocation", "Moves a random request to another route", Mutations::relocateSingle);
        interRoute("double-pair-relocation", "Two routes trade a random request each", Mutations::relocateDouble);
        interRoute(
                "customer-relocation",
                "A route takes a random request that fits it",
                (context, vehicle) -> Mutations.relocateCustomer(context, vehicle, Choice.RANDOM));
        interRoute(
                "best-customer-relocation",
                "A route takes the request that fits it cheapest",
                (context, vehicle) -> Mutations.relocateCustomer(context, vehicle, Choice.CHEAPEST));
        interRoute("route-ejection", "Dissolves a route and inserts its requests again", Mutations::ejectRoute);
        interRoute("route-divide", "Makes two routes of one", Mutations::divideRoute);
        routeImprover("no-op", "Leaves the route as it is", () -> (context, vehicle) -> false);
        plainAndBlocked("swap", "Swaps two %s", new Swaps());
        plainAndBlocked("insertion", "Moves one of the %s", Displacements.INSERTION);
        plainAndBlocked("displacement", "Moves two consecutive %s", Displacements.FIXED);
        plainAndBlocked("gaussian-displacement", "Moves a random number of consecutive %s", Displacements.GAUSSIAN);
        plainAndBlocked("2-opt", "Reverses a run of %s", new TwoOpt());
        plainAndBlocked("3-opt", "Reconnects two runs of %s", new ThreeOpt());
        plainAndBlocked("4-opt", "Reconnects three runs of %s, the best of 100 samples", new SampledFourOpt());
        routeImprover(
                "boundary",
                "Swaps two requests, or a delivery and a later pickup",
                () -> new BestMove(new BoundarySwaps(), false));
    }

    private void interRoute(String name, String summary, InterRouteMutation mutation) {
        mutation(name, summary, () -> mutation);
    }

    private void plainAndBlocked(String name, String summary, Moves moves) {
        routeImprover(name, summary.replace("%s", "stops"), () -> new BestMove(moves, false));
        routeImprover("blocked-" + name, summary.replace("%s", "blocks"), () -> new BestMove(moves, true));
    }
}
