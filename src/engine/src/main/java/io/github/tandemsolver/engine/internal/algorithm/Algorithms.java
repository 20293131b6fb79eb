package io.github.tandemsolver.engine.internal.algorithm;

import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.paper.denysova.DenysovaAlgorithms;
import io.github.tandemsolver.engine.internal.paper.hosny.HosnyAlgorithms;
import io.github.tandemsolver.engine.internal.paper.little.LittleAlgorithms;
import io.github.tandemsolver.engine.internal.paper.phan.PhanAlgorithms;
import io.github.tandemsolver.engine.internal.search.MemeticSearch;
import java.util.List;
import java.util.stream.Stream;

/** The algorithms by name. */
public final class Algorithms {
    static final Algorithm DEFAULT = new Algorithm(
            "default",
            "Tandem",
            "Fleet minimisation, then a population educated by ruin and recreate",
            Settings.NONE
                    .with("constructor", "random-order")
                    .with("crossover", "srex")
                    .with("mutation", "none")
                    .with("routeImprover", "none")
                    .with("crossoverRate", 1)
                    .with("mutationRate", 1)
                    .with("populationSize", 8)
                    .with("generations", 40)
                    .with("objectives", "vehicles,distance"),
            MemeticSearch::new);

    public static final List<Algorithm> ALL = Stream.of(
                    List.of(DEFAULT),
                    LittleAlgorithms.ALL,
                    DenysovaAlgorithms.ALL,
                    PhanAlgorithms.ALL,
                    HosnyAlgorithms.ALL)
            .flatMap(List::stream)
            .toList();

    private Algorithms() {}
}
