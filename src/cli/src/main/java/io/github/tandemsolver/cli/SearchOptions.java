package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.electric.api.ElectricEvolution;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.phase.api.Evolution;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that stand for the properties of {@link Evolution}. */
final class SearchOptions {
    @Option(names = "--threads", paramLabel = "N", description = "How many threads search. Default: all cores.")
    @Nullable
    Integer threads;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "See 'tandem operators' for this and the next five.")
    @Nullable
    String algorithm;

    @Option(
            names = "--constructor",
            paramLabel = "NAME,...",
            description = "One is drawn for each founder of a population.")
    @Nullable
    String constructor;

    @Option(names = "--crossover", paramLabel = "NAME,...", description = "One is drawn for each crossing; or none.")
    @Nullable
    String crossover;

    @Option(names = "--mutation", paramLabel = "NAME,...", description = "One is drawn for each mutation; or none.")
    @Nullable
    String mutation;

    @Option(names = "--route-improver", paramLabel = "NAME,...", description = "Applied in turn; or none.")
    @Nullable
    String routeImprover;

    @Option(names = "--selection", paramLabel = "NAME", description = "How parents are chosen.")
    @Nullable
    String selection;

    @Option(
            names = "--crossover-rate",
            paramLabel = "0..1",
            description = "The chance of a crossing. Default: the algorithm's.")
    @Nullable
    Double crossoverRate;

    @Option(
            names = "--mutation-rate",
            paramLabel = "0..1",
            description = "The chance of a mutation. Default: the algorithm's.")
    @Nullable
    Double mutationRate;

    @Option(
            names = "--population-size",
            paramLabel = "N",
            description = "Plans in a population. Default: the algorithm's.")
    @Nullable
    Integer populationSize;

    @Option(names = "--generations", paramLabel = "N", description = "When to start again with a new population.")
    @Nullable
    Integer generations;

    @Option(
            names = "--generation-limit",
            paramLabel = "N",
            description = "Stop after so many generations in all, or at --time.")
    @Nullable
    Integer generationLimit;

    @Option(
            names = "--objectives",
            paramLabel = "NAME,...",
            description =
                    "Search for a Pareto front over these criteria, from: vehicles, distance, demand, waiting, longest-route, duration, lateness, longest-duty.")
    @Nullable
    String objectives;

    @Option(names = "--front-size", paramLabel = "N", description = "The most plans in the front. Default: 100.")
    @Nullable
    Integer frontSize;

    @Option(
            names = "--cluster",
            paramLabel = "HOST:PORT,...",
            description = "Workers that add islands; see 'tandem island'.")
    @Nullable
    String cluster;

    @Spec
    @Nullable
    CommandSpec own;

    /** The names of those that the user gave. */
    List<String> given(CommandLine console) {
        return requireNonNull(own).options().stream()
                .map(OptionSpec::longestName)
                .filter(console.getParseResult()::hasMatchedOption)
                .toList();
    }

    /** Throws an {@link InputException} if a flag is wrong. */
    Evolution toEvolution(boolean wantsFront) {
        try {
            Evolution evolution = wantsFront ? Evolution.defaults().withObjectives() : Evolution.defaults();
            evolution = evolution.withThreads(threadCount());
            evolution = set(evolution, algorithm, Evolution::withAlgorithm);
            evolution = set(evolution, constructor, Evolution::withConstructor);
            evolution = set(evolution, crossover, Evolution::withCrossover);
            evolution = set(evolution, mutation, Evolution::withMutation);
            evolution = set(evolution, routeImprover, Evolution::withRouteImprover);
            evolution = set(evolution, selection, Evolution::withSelection);
            evolution = set(evolution, crossoverRate, Evolution::withCrossoverRate);
            evolution = set(evolution, mutationRate, Evolution::withMutationRate);
            evolution = set(evolution, populationSize, Evolution::withPopulationSize);
            evolution = set(evolution, generations, Evolution::withGenerations);
            evolution = set(evolution, generationLimit, Evolution::withGenerationLimit);
            evolution = set(evolution, cluster, Evolution::withCluster);
            evolution = set(evolution, frontSize, Evolution::withFrontSize);
            return set(
                    evolution,
                    objectives,
                    (chosen, labels) -> chosen.withObjectives(Stream.of(labels.split(",", -1))
                            .map(Criterion::ofLabel)
                            .toArray(Criterion[]::new)));
        } catch (IllegalArgumentException fault) {
            throw new InputException(String.valueOf(fault.getMessage()));
        }
    }

    /** Throws an {@link InputException} if a flag is wrong. */
    ElectricEvolution toElectricEvolution() {
        try {
            ElectricEvolution evolution = ElectricEvolution.defaults().withThreads(threadCount());
            evolution = set(evolution, algorithm, ElectricEvolution::withAlgorithm);
            evolution = set(evolution, populationSize, ElectricEvolution::withPopulationSize);
            evolution = set(evolution, generationLimit, ElectricEvolution::withGenerationLimit);
            return set(evolution, generations, ElectricEvolution::withGenerations);
        } catch (IllegalArgumentException fault) {
            throw new InputException(String.valueOf(fault.getMessage()));
        }
    }

    private int threadCount() {
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    private static <E, T> E set(E evolution, @Nullable T value, BiFunction<E, T, E> with) {
        return value == null ? evolution : with.apply(evolution, value);
    }
}
