package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.algorithm.Algorithm;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.paper.hosny.SteadyStateSearch.Mutated;
import java.util.List;

/** The paper's algorithms, with its parameters as defaults. */
public final class HosnyAlgorithms {
    public static final List<Algorithm> ALL = List.of(
            new Algorithm(
                    "grga",
                    HosnyOperators.SOURCE,
                    "Steady-state search that groups and routes by merging and copying vehicles",
                    defaults("sequential-climbing", "vcx,vmx", "vmm"),
                    context -> new SteadyStateSearch(context, Fitness.GRGA, Mutated.CHILD)),
            new Algorithm(
                    "gga",
                    HosnyOperators.GGA_SOURCE,
                    "Evolves groups of requests, routed by cheapest insertion, for least distance",
                    defaults("random-order", "group-crossover", "group-removal"),
                    context -> new SteadyStateSearch(context, Fitness.GGA, Mutated.CHILD)),
            new Algorithm(
                    "ckkl",
                    HosnyOperators.CKKL_SOURCE,
                    "Exchanges routes and parts of routes, and repairs by any valid insertion",
                    defaults("feasible-insertion", "sbx,rbx", "one-level-exchange,lsm"),
                    context -> new SteadyStateSearch(context, Fitness.CKKL, Mutated.RANDOM_MEMBER)));

    private HosnyAlgorithms() {}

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
