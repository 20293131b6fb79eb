package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.Named;
import io.github.tandemsolver.engine.internal.operator.OperatorSet;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.operator.RouteOperator;
import java.util.List;

/** The paper's operators by name. */
public final class PhanOperators implements OperatorSet {
    static final String SOURCE = "Phan and Suzuki";
    static final List<Criterion> CRITERIA = List.of(
            Criterion.VEHICLES, Criterion.DISTANCE, Criterion.DEMAND, Criterion.WAITING, Criterion.LONGEST_ROUTE);

    @Override
    public List<Named<PlanOperator>> constructors() {
        return List.of(
                new Named<>(
                        "first-fit",
                        SOURCE,
                        "Each request in random order into the first route that has a place",
                        FirstFit::new),
                new Named<>(
                        "random-routes",
                        SOURCE,
                        "Fills a random number of routes at random, and leaves the rest unserved",
                        RandomRoutes::new));
    }

    @Override
    public List<Named<CrossoverOperator>> crossovers() {
        return List.of(new Named<>(
                "group-oriented",
                SOURCE,
                "A section of the father's routes dissolves those that it overlaps",
                GroupOrientedCrossover::new));
    }

    @Override
    public List<Named<PlanOperator>> mutations() {
        return List.of(
                new Named<>("add-request", SOURCE, "Serves an unserved request at a random place", AddRequest::new),
                new Named<>("delete-request", SOURCE, "Makes a request unserved", DeleteRequest::new),
                new Named<>(
                        "exchange-request", SOURCE, "Replaces a request with an unserved one", ExchangeRequest::new),
                new Named<>("swap-requests", SOURCE, "Two requests of a route trade positions", SwapRequests::new),
                new Named<>("move-request", SOURCE, "Moves a request to a random place", MoveRequest::new),
                new Named<>(
                        "merge-shortest",
                        SOURCE,
                        "Joins the two shortest routes, and leaves unserved what doesn't fit",
                        MergeShortest::new),
                new Named<>("split-longest", SOURCE, "Cuts the longest route in two", SplitLongest::new),
                new Named<>(
                        "two-categories",
                        SOURCE,
                        "Half the time add, delete or exchange; otherwise swap, move, merge or split",
                        TwoCategories::new));
    }

    @Override
    public List<Named<RouteOperator>> routeImprovers() {
        return List.of(new Named<>(
                R2Swap.NAME,
                SOURCE,
                "Swaps two stops if that lowers the route's cost and its R2 value",
                () -> new R2Swap(CRITERIA)));
    }
}
