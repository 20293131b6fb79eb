package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.algorithm.Algorithm;
import io.github.tandemsolver.engine.internal.config.Settings;
import java.util.List;
import java.util.stream.Collectors;

/** The paper's algorithms, with its parameters as defaults. */
public final class PhanAlgorithms {
    private static final Settings DEFAULTS = Settings.NONE
            .with("constructor", "first-fit,random-routes")
            .with("crossover", "group-oriented")
            .with("mutation", "two-categories")
            .with("crossoverRate", 0.9)
            .with("mutationRate", 0.3)
            .with("populationSize", 100)
            .with("generations", 1000)
            .with(
                    "objectives",
                    PhanOperators.CRITERIA.stream().map(Criterion::label).collect(Collectors.joining(",")));

    public static final List<Algorithm> ALL = List.of(
            new Algorithm(
                    "r2-ibea",
                    PhanOperators.SOURCE,
                    "Selects by the binary R2 indicator, and trades demand served against four costs",
                    DEFAULTS.with("routeImprover", "none"),
                    R2Ibea::new),
            new Algorithm(
                    "r2-ibea-ls",
                    PhanOperators.SOURCE,
                    "As r2-ibea, and improves each child by swapping stops",
                    DEFAULTS.with("routeImprover", R2Swap.NAME),
                    R2Ibea::new));

    private PhanAlgorithms() {}
}
