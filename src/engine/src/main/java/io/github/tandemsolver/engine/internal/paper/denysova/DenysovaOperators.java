package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.operator.OperatorSet;
import io.github.tandemsolver.engine.internal.operator.RoutePoolingCrossover;
import io.github.tandemsolver.engine.internal.search.Algorithm;
import java.util.List;

/** The paper's algorithms, with its parameters as defaults, and its operators. */
public final class DenysovaOperators extends OperatorSet {
    static final String SOURCE = "Denysova et al.";

    public static final List<Algorithm> ALGORITHMS = List.of(new Algorithm(
            "memetic",
            SOURCE,
            "Tournaments, crossover and elitism, with local search every 20 generations",
            Settings.of("""
                    constructor=cheapest-insertion crossover=bcrcd mutation=none routeImprover=none
                    selection=ternary-tournament crossoverRate=1 mutationRate=0.1 populationSize=50 generations=6000 objectives=vehicles,distance
                    """),
            MemeticAlgorithm::new));

    public DenysovaOperators() {
        super(SOURCE);
        constructor("cheapest-insertion", "Each request in turn at its cheapest place", () -> Insertion.CHEAPEST);
        constructor(
                "regret-insertion",
                "First the request that would lose most on its second-best route",
                () -> Insertion.REGRET);
        constructor(
                "blended-insertion",
                "Half of the requests by cheapest insertion, the rest by regret",
                () -> Insertion.BLEND);
        crossover(
                "bcrcd",
                "Inserts the requests of one route of each parent again",
                () -> new RoutePoolingCrossover(Insertion.CHEAPEST));
        crossover(
                "rari",
                "Whole routes of both parents in turn, then regret insertion",
                () -> new RouteAssemblyCrossover(Insertion.REGRET));
        crossover("rcx", "Half of the mother's routes, then the rest in the father's order", RouteCopyCrossover::new);
        crossover(
                "2stage",
                "The most promising routes of both parents, then cheapest insertion",
                () -> new TwoStageCrossover(Insertion.CHEAPEST));
        crossover(
                "erx",
                "The father's best route in, the mother's worst and short ones out",
                () -> new ExchangeRouteCrossover(Insertion.CHEAPEST));
        crossover("erxr", "As erx, with regret insertion", () -> new ExchangeRouteCrossover(Insertion.REGRET));
        crossover("erx-blend", "As erx, with blended insertion", () -> new ExchangeRouteCrossover(Insertion.BLEND));
        crossover("pb", "Stop by stop, along the parents' legs or else by pheromone", () -> new PheromoneCrossover(0));
        crossover("tspb", "As pb, with the last quarter by cheapest insertion", () -> new PheromoneCrossover(0.25));
    }
}
