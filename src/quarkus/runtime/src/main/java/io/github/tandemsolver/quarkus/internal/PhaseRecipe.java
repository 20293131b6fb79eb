package io.github.tandemsolver.quarkus.internal;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.phase.api.EvolutionMoves;
import io.github.tandemsolver.phase.internal.Phases;
import io.github.tandemsolver.phase.internal.SolverPhases;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that the build knows of a solver's phases. The time limits, which complete them, are run-time properties.
 *
 * @param before the phases that make a first plan
 * @param after the app's own phases that follow evolution
 * @param polish the model's local search; null if the app has phases of its own
 * @param properties those of {@link Evolution}
 * @param limits those of the solver's XML
 */
@SuppressWarnings("rawtypes") // As in SolverConfig.
public record PhaseRecipe(
        String solver,
        List<PhaseConfig> before,
        List<PhaseConfig> after,
        @Nullable LocalSearchPhaseConfig polish,
        Map<String, String> properties,
        TerminationConfig limits,
        boolean isOwnModel,
        boolean metered) {

    /** The phases, given the limits of the properties, which go before those of the XML. */
    public List<PhaseConfig> phases(@Nullable Duration spentLimit, @Nullable Duration unimprovedLimit) {
        // What local search found would be missing from a front.
        return new SolverPhases(
                        before,
                        this::evolution,
                        properties.containsKey("objectives") ? null : polish,
                        after,
                        isOwnModel)
                .within(
                        either(spentLimit, limits.calculateTimeMillisSpentLimit()),
                        either(unimprovedLimit, limits.calculateUnimprovedTimeMillisSpentLimit()));
    }

    private LocalSearchPhaseConfig evolution(@Nullable Duration timeHint) {
        Map<String, String> custom = new TreeMap<>(properties);
        if (timeHint != null) {
            custom.put("timeHint", timeHint.toString());
        }
        if (metered) {
            custom.put("solver", solver);
        }
        return Phases.streaming(
                new MoveIteratorFactoryConfig()
                        .withMoveIteratorFactoryClass(metered ? MeteredEvolutionMoves.class : EvolutionMoves.class),
                custom);
    }

    private static @Nullable Duration either(@Nullable Duration first, @Nullable Long millis) {
        return first != null || millis == null ? first : Duration.ofMillis(millis);
    }
}
