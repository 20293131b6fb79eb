package io.github.tandemsolver.electric.api;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import io.github.tandemsolver.electric.internal.model.ElectricSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.phase.internal.Phases;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Configures the electric phases from Java. Immutable. Each method sets the custom property of its name, and throws an
 * {@link IllegalArgumentException} at once if the value is wrong.
 */
public final class ElectricEvolution {
    private final Settings settings;

    private ElectricEvolution(Settings settings) {
        var unused = new ElectricSettings(settings);
        this.settings = settings;
    }

    /** The default search on one thread. */
    public static ElectricEvolution defaults() {
        return new ElectricEvolution(Settings.NONE);
    }

    /** The phase that makes a first plan. */
    public static CustomPhaseConfig constructionPhase() {
        return new CustomPhaseConfig().withCustomPhaseCommandClassList(List.of(ElectricConstructionCommand.class));
    }

    /** {@code default} or {@code hybrid-sgxx}. Choose it before its own properties. */
    public ElectricEvolution withAlgorithm(String name) {
        return with("algorithm", name);
    }

    /** One island on each thread. */
    public ElectricEvolution withThreads(int count) {
        return with("threads", count);
    }

    /** For {@code hybrid-sgxx}: the size of each of its two populations. */
    public ElectricEvolution withPopulationSize(int size) {
        return with("populationSize", size);
    }

    /** For {@code hybrid-sgxx}: after so many iterations, of two children each, it starts again. Its best plan stays. */
    public ElectricEvolution withGenerations(int count) {
        return with("generations", count);
    }

    /** For {@code hybrid-sgxx}: ends the phase after so many iterations in all, unless a termination comes first. */
    public ElectricEvolution withGenerationLimit(int count) {
        return with(Generations.LIMIT, count);
    }

    /** How long the phase will run. It ends nothing. With a hint the run depends on the clock, not only on the seed. */
    public ElectricEvolution withTimeHint(Duration duration) {
        return with("timeHint", duration);
    }

    /** What was set, as the custom properties of a solver configuration. */
    public Map<String, String> properties() {
        return new TreeMap<>(settings.values());
    }

    /** The search as a local search phase, through {@link ElectricMoves}. */
    public LocalSearchPhaseConfig streamingPhase() {
        return Phases.streaming(
                new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(ElectricMoves.class), properties());
    }

    /** The search as one step of a custom phase, through {@link ElectricCommand}, that runs for the given time. */
    public CustomPhaseConfig commandPhase(Duration duration, long seed) {
        return Phases.command(
                new CustomPhaseConfig().withCustomPhaseCommandClassList(List.of(ElectricCommand.class)),
                withTimeHint(duration).properties(),
                duration,
                seed);
    }

    private ElectricEvolution with(String property, Object value) {
        return new ElectricEvolution(settings.with(property, value));
    }
}
