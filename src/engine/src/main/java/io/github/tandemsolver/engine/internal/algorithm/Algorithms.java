package io.github.tandemsolver.engine.internal.algorithm;

import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.paper.denysova.DenysovaOperators;
import io.github.tandemsolver.engine.internal.paper.hosny.HosnyOperators;
import io.github.tandemsolver.engine.internal.paper.little.LittleOperators;
import io.github.tandemsolver.engine.internal.paper.phan.PhanOperators;
import io.github.tandemsolver.engine.internal.search.Algorithm;
import io.github.tandemsolver.engine.internal.search.MemeticSearch;
import java.util.List;
import java.util.stream.Stream;

/** The algorithms by name. */
public final class Algorithms {
    static final Algorithm DEFAULT = new Algorithm(
            "default",
            "Tandem",
            "Fleet minimisation, then a population educated by ruin and recreate",
            Settings.of("""
                    constructor=random-order crossover=srex mutation=none routeImprover=none
                    crossoverRate=1 mutationRate=1 populationSize=8 generations=40 objectives=vehicles,distance
                    """),
            MemeticSearch::new);

    public static final List<Algorithm> ALL = Stream.of(
                    List.of(DEFAULT),
                    LittleOperators.ALGORITHMS,
                    DenysovaOperators.ALGORITHMS,
                    PhanOperators.ALGORITHMS,
                    HosnyOperators.ALGORITHMS)
            .flatMap(List::stream)
            .toList();

    private Algorithms() {}
}
