package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.algorithm.Algorithm;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.operator.Named;
import java.util.List;
import java.util.stream.Collectors;

/** The paper's algorithms, with its parameters as defaults. */
public final class LittleAlgorithms {
    public static final List<Algorithm> ALL = List.of(new Algorithm(
            "nsga2",
            LittleOperators.SOURCE,
            "NSGA-II with six inter-route mutations, 2-opt and sampled 4-opt",
            Settings.NONE
                    .with("constructor", "parallel-cheapest")
                    .with("crossover", "route-with-ejection")
                    .with(
                            "mutation",
                            new LittleOperators()
                                    .mutations().stream().map(Named::name).collect(Collectors.joining(",")))
                    .with("routeImprover", "2-opt,4-opt")
                    .with("crossoverRate", 0.2)
                    .with("mutationRate", 1)
                    .with("populationSize", 50)
                    .with("generations", 300)
                    .with("objectives", "vehicles,distance"),
            Nsga2::new));

    private LittleAlgorithms() {}
}
