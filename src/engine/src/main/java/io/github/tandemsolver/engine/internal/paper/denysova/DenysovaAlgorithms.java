package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.algorithm.Algorithm;
import io.github.tandemsolver.engine.internal.config.Settings;
import java.util.List;

/** The paper's algorithms, with its parameters as defaults. */
public final class DenysovaAlgorithms {
    public static final List<Algorithm> ALL = List.of(new Algorithm(
            "memetic",
            DenysovaOperators.SOURCE,
            "Tournaments, crossover and elitism, with local search every 20 generations",
            Settings.NONE
                    .with("constructor", "cheapest-insertion")
                    .with("crossover", "bcrcd")
                    .with("mutation", "none")
                    .with("routeImprover", "none")
                    .with("selection", "ternary-tournament")
                    .with("crossoverRate", 1)
                    .with("mutationRate", 0.1)
                    .with("populationSize", 50)
                    .with("generations", 6000)
                    .with("objectives", "vehicles,distance"),
            MemeticAlgorithm::new));

    private DenysovaAlgorithms() {}
}
