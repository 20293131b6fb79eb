package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.OperatorSet;
import io.github.tandemsolver.engine.internal.operator.RoutePoolingCrossover;
import io.github.tandemsolver.engine.internal.paper.hosny.SteadyStateSearch.Mutated;
import io.github.tandemsolver.engine.internal.search.Algorithm;
import java.util.List;

/** The paper's algorithms, with its parameters as defaults, and its operators. */
public final class HosnyOperators extends OperatorSet {
    static final String SOURCE = "Hosny and Mumford 2009";
    static final String GGA_SOURCE = "Pankratz 2005, after Hosny and Mumford";
    static final String CKKL_SOURCE = "Creput et al. 2004, after Hosny and Mumford";

    public static final List<Algorithm> ALGORITHMS = List.of(
            new Algorithm(
                    "grga",
                    SOURCE,
                    "Steady-state search that groups and routes by merging and copying vehicles",
                    defaults("sequential-climbing", "vcx,vmx", "vmm"),
                    context -> new SteadyStateSearch(context, Fitness.GRGA, Mutated.CHILD)),
            new Algorithm(
                    "gga",
                    GGA_SOURCE,
                    "Evolves groups of requests, routed by cheapest insertion, for least distance",
                    defaults("random-order", "group-crossover", "group-removal"),
                    context -> new SteadyStateSearch(context, Fitness.GGA, Mutated.CHILD)),
            new Algorithm(
                    "ckkl",
                    CKKL_SOURCE,
                    "Exchanges routes and parts of routes, and repairs by any valid insertion",
                    defaults("feasible-insertion", "sbx,rbx", "one-level-exchange,lsm"),
                    context -> new SteadyStateSearch(context, Fitness.CKKL, Mutated.RANDOM_MEMBER)));

    public HosnyOperators() {
        super(SOURCE);
        constructor(
                "sequential-climbing",
                "One route at a time: appends a request, then swaps stops by deadline",
                SequentialConstruction::new);
        source(CKKL_SOURCE);
        constructor("feasible-insertion", "Each request at a random valid place", FeasibleInsertion::new);
        source(SOURCE);
        crossover(
                "vcx",
                "Copies the mother's fullest routes and builds new ones in the father's order",
                VehicleCopyCrossover::new);
        crossover(
                "vmx",
                "Merges one vehicle of each parent into the mother's other routes",
                () -> new RoutePoolingCrossover(new SequentialConstruction()));
        source(GGA_SOURCE);
        crossover(
                "group-crossover",
                "A run of the father's vehicles replaces the same vehicles of the mother",
                () -> new GroupCrossover(OperatorContext::insertUnserved));
        source(CKKL_SOURCE);
        crossover(
                "sbx", "Joins the head of a mother's route to the tail of a father's", () -> RouteGraft.SEQUENCE_BASED);
        crossover("rbx", "A route of the father replaces one of the mother", () -> RouteGraft.ROUTE_BASED);
        source(SOURCE);
        mutation(
                "vmm",
                "Merges two vehicles into the other routes",
                () -> new VehicleRemoval(2, new SequentialConstruction()));
        source(GGA_SOURCE);
        mutation(
                "group-removal",
                "Moves one vehicle's requests to their cheapest places",
                () -> new VehicleRemoval(1, OperatorContext::insertUnserved));
        source(CKKL_SOURCE);
        mutation(
                "one-level-exchange",
                "Moves one vehicle's requests to random valid places",
                () -> new VehicleRemoval(1, new FeasibleInsertion()));
        mutation("lsm", "Moves each request of one route to a better place, if there is one", LocalSearchMutation::new);
        source(SOURCE);
        routeImprover("deadline-swap", "Swaps two stops if the later has the earlier deadline", DeadlineSwaps::new);
    }

    private static Settings defaults(String constructor, String crossover, String mutation) {
        return Settings.NONE
                .with("constructor", constructor)
                .with("crossover", crossover)
                .with("mutation", mutation)
                .with("routeImprover", "none")
                .with("crossoverRate", 0.6)
                .with("mutationRate", 0.05)
                .with("populationSize", 500)
                .with("generations", 300)
                .with("objectives", "vehicles,distance");
    }
}
