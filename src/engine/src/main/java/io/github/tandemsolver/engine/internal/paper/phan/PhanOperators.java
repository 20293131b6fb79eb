package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.operator.OperatorSet;
import io.github.tandemsolver.engine.internal.search.Algorithm;
import java.util.List;
import java.util.stream.Collectors;

/** The paper's algorithms, with its parameters as defaults, and its operators. */
public final class PhanOperators extends OperatorSet {
    static final String SOURCE = "Phan and Suzuki";
    static final List<Criterion> CRITERIA = List.of(
            Criterion.VEHICLES, Criterion.DISTANCE, Criterion.DEMAND, Criterion.WAITING, Criterion.LONGEST_ROUTE);

    private static final Settings DEFAULTS = Settings.of("""
                    constructor=first-fit,random-routes crossover=group-oriented mutation=two-categories crossoverRate=0.9
                    mutationRate=0.3 populationSize=100 generations=1000
                    """)
            .with("objectives", CRITERIA.stream().map(Criterion::label).collect(Collectors.joining(",")));

    public static final List<Algorithm> ALGORITHMS = List.of(
            new Algorithm(
                    "r2-ibea",
                    SOURCE,
                    "Selects by the binary R2 indicator, and trades demand served against four costs",
                    DEFAULTS.with("routeImprover", "none"),
                    R2Ibea::new),
            new Algorithm(
                    "r2-ibea-ls",
                    SOURCE,
                    "As r2-ibea, and improves each child by swapping stops",
                    DEFAULTS.with("routeImprover", R2Swap.NAME),
                    R2Ibea::new));

    public PhanOperators() {
        super(SOURCE);
        constructor("first-fit", "Each request in random order into the first route that has a place", FirstFit::new);
        constructor(
                "random-routes",
                "Fills a random number of routes at random, and leaves the rest unserved",
                RandomRoutes::new);
        crossover(
                "group-oriented",
                "A section of the father's routes dissolves those that it overlaps",
                GroupOrientedCrossover::new);
        mutation("add-request", "Serves an unserved request at a random place", () -> RequestMutations::add);
        mutation("delete-request", "Makes a request unserved", () -> RequestMutations::delete);
        mutation("exchange-request", "Replaces a request with an unserved one", () -> RequestMutations::exchange);
        mutation("swap-requests", "Two requests of a route trade positions", () -> RequestMutations::swap);
        mutation("move-request", "Moves a request to a random place", () -> RequestMutations::move);
        mutation(
                "merge-shortest",
                "Joins the two shortest routes, and leaves unserved what doesn't fit",
                () -> RouteMutations::mergeShortest);
        mutation("split-longest", "Cuts the longest route in two", () -> RouteMutations::splitLongest);
        mutation(
                "two-categories",
                "Half the time add, delete or exchange; otherwise swap, move, merge or split",
                TwoCategories::new);
        routeImprover(
                R2Swap.NAME,
                "Swaps two stops if that lowers the route's cost and its R2 value",
                () -> new R2Swap(CRITERIA));
    }
}
