package io.github.tandemsolver.phase.api;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.Operators;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.phase.internal.Phases;
import io.github.tandemsolver.phase.internal.TimefoldVersion;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Configures Tandem's phases from Java. Immutable. Each method sets the custom property of its name, and throws an
 * {@link IllegalArgumentException} at once if the value is wrong. What is not set follows the algorithm.
 *
 * <p>Operators go by the names of {@link Operators}, or by the full name of a class of yours. No name at all turns
 * that kind of operator off.
 */
public final class Evolution {
    private final Settings settings;

    private Evolution(Settings settings) {
        this.settings = settings;
    }

    /** The default search on one thread. */
    public static Evolution defaults() {
        TimefoldVersion.check("tandem-phase");
        return new Evolution(Settings.NONE);
    }

    /** The phase that makes a first plan. */
    public static CustomPhaseConfig constructionPhase() {
        TimefoldVersion.check("tandem-phase");
        return new CustomPhaseConfig().withCustomPhaseCommandClassList(List.of(ConstructionCommand.class));
    }

    /**
     * An {@code unimprovedStepCountLimit} for {@link #streamingPhase()} without a time hint. After so many steps without a
     * better plan, the default search has plainly converged on a problem of this size.
     */
    public static int stepsToConverge(int stops) {
        return (int) Math.min(Integer.MAX_VALUE, 2 + (long) stops * stops / 34);
    }

    public Evolution withAlgorithm(String name) {
        return with("algorithm", name);
    }

    /** One is drawn for each member of a new population. */
    public Evolution withConstructor(String... names) {
        return withNames("constructor", names);
    }

    /** One is drawn for each crossing. */
    public Evolution withCrossover(String... names) {
        return withNames("crossover", names);
    }

    /** One is drawn for each mutation. */
    public Evolution withMutation(String... names) {
        return withNames("mutation", names);
    }

    /** They are applied in turn. */
    public Evolution withRouteImprover(String... names) {
        return withNames("routeImprover", names);
    }

    /** How parents are chosen. */
    public Evolution withSelection(String name) {
        return with("selection", name);
    }

    public Evolution withCrossoverRate(double rate) {
        return with("crossoverRate", rate);
    }

    public Evolution withMutationRate(double rate) {
        return with("mutationRate", rate);
    }

    public Evolution withPopulationSize(int size) {
        return with("populationSize", size);
    }

    /** After so many generations the search starts again with a new population. Its best plan and its front stay. */
    public Evolution withGenerations(int count) {
        return with("generations", count);
    }

    /**
     * Ends the phase after so many generations in all, unless a termination comes first. With several threads, those of the
     * first one count.
     */
    public Evolution withGenerationLimit(int count) {
        return with(Generations.LIMIT, count);
    }

    /** Asks for a Pareto front over these criteria, or over the algorithm's own if none is given. */
    public Evolution withObjectives(Criterion... criteria) {
        return with(
                "objectives",
                criteria.length == 0
                        ? "default"
                        : Stream.of(criteria).map(Criterion::label).collect(Collectors.joining(",")));
    }

    /** Each thread is an island. The default search's islands pass on their best plan; the papers' run side by side. */
    public Evolution withThreads(int count) {
        return with("threads", count);
    }

    /**
     * Adds the islands of the workers at these addresses, each {@code HOST:PORT}. It needs the module {@code tandem-cluster}.
     * The run then depends on the network, so a seed doesn't reproduce it.
     */
    public Evolution withCluster(String... addresses) {
        return with("cluster", String.join(",", addresses));
    }

    /** The most plans that the front holds. */
    public Evolution withFrontSize(int size) {
        return with("frontSize", size);
    }

    /**
     * How long the phase will run. It ends nothing. It lets the search plan its time, which a phase cannot learn from
     * Timefold. With a hint the run depends on the clock, so a seed doesn't reproduce it.
     */
    public Evolution withTimeHint(Duration duration) {
        return with("timeHint", duration);
    }

    /** What was set, as the custom properties of a solver configuration. */
    public Map<String, String> properties() {
        return new TreeMap<>(settings.values());
    }

    /** The search as a local search phase, through {@link EvolutionMoves}. It needs an initialized solution. */
    public LocalSearchPhaseConfig streamingPhase() {
        return Phases.streaming(
                new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(EvolutionMoves.class), properties());
    }

    /** The search as one step of a custom phase, through {@link EvolutionCommand}, that runs for the given time. */
    public CustomPhaseConfig commandPhase(Duration duration, long seed) {
        return Phases.command(
                new CustomPhaseConfig().withCustomPhaseCommandClassList(List.of(EvolutionCommand.class)),
                withTimeHint(duration).properties(),
                duration,
                seed);
    }

    private Evolution withNames(String property, String... names) {
        return with(property, names.length == 0 ? "none" : String.join(",", names));
    }

    private Evolution with(String property, Object value) {
        return new Evolution(SearchSettings.checked(settings.with(property, value)));
    }
}
