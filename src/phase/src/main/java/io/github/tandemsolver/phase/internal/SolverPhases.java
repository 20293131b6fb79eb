package io.github.tandemsolver.phase.internal;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.engine.internal.run.Generations;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a solver's phases are put together and its time is shared out among them.
 *
 * @param before the phases that make a first plan
 * @param search Tandem's search, for a time hint or none
 * @param polish a local search that gets the last moments; null for none
 * @param after an app's own phases
 * @param yields whether the search leaves its time to the next phase if it cannot follow the score
 */
@SuppressWarnings("rawtypes") // As in SolverConfig.
public record SolverPhases(
        List<PhaseConfig> before,
        Function<@Nullable Duration, LocalSearchPhaseConfig> search,
        @Nullable LocalSearchPhaseConfig polish,
        List<PhaseConfig> after,
        boolean yields) {
    private static final Duration LONGEST_RESERVE = Duration.ofSeconds(1);
    private static final long PATIENCE_MILLIS = 5_000;

    /** Gives a configuration these phases, and the time limit if there is one. */
    public SolverConfig applyTo(SolverConfig domain, @Nullable Duration limit) {
        domain.setPhaseConfigList(within(limit, null));
        return limit == null ? domain : domain.withTerminationConfig(Phases.timeLimit(limit));
    }

    public List<PhaseConfig> within(@Nullable Duration limit, @Nullable Duration unimprovedLimit) {
        List<PhaseConfig> phases = new ArrayList<>(before);
        if (!after.isEmpty()) {
            phases.add(yielding(searchThatLeavesTime(limit, unimprovedLimit)));
            phases.addAll(after);
            return phases;
        }
        // The search starts after construction, and should have cooled down when the solver stops.
        Duration reserve =
                limit == null ? Duration.ZERO : Collections.min(List.of(limit.dividedBy(25), LONGEST_RESERVE));
        LocalSearchPhaseConfig first = search.apply(limit == null ? null : limit.minus(reserve));
        phases.add(first);
        if (polish != null && (limit != null || yields) && !endsByItself(first)) {
            if (limit != null) {
                first.setTerminationConfig(Phases.timeLimit(limit.minus(reserve)));
            }
            yielding(first);
            phases.add(polish.copyConfig()
                    .withTerminationConfig(
                            yields
                                    ? new TerminationConfig().withUnimprovedMillisecondsSpentLimit(PATIENCE_MILLIS)
                                    : new TerminationConfig().withMillisecondsSpentLimit(reserve.toMillis())));
            // For a job whose own limit is longer than the solver's, or after local search has had its turn.
            phases.add(search.apply(null));
        }
        return phases;
    }

    private static boolean endsByItself(LocalSearchPhaseConfig search) {
        return search.getMoveSelectorConfig() instanceof MoveIteratorFactoryConfig moves
                && requireNonNull(moves.getMoveIteratorFactoryCustomProperties())
                        .containsKey(Generations.LIMIT);
    }

    private LocalSearchPhaseConfig yielding(LocalSearchPhaseConfig phase) {
        if (yields && phase.getMoveSelectorConfig() instanceof MoveIteratorFactoryConfig moves) {
            Map<String, String> properties =
                    new TreeMap<>(requireNonNull(moves.getMoveIteratorFactoryCustomProperties()));
            properties.put("yields", "true");
            moves.setMoveIteratorFactoryCustomProperties(properties);
        }
        return phase;
    }

    /** Ends before the solver does, by either of its limits, so that the app's phases get their turn. */
    private LocalSearchPhaseConfig searchThatLeavesTime(@Nullable Duration limit, @Nullable Duration unimproved) {
        Duration share = limit == null ? null : limit.multipliedBy(4).dividedBy(5);
        TerminationConfig end = new TerminationConfig();
        end.setMillisecondsSpentLimit(share == null ? null : share.toMillis());
        if (unimproved != null || share == null) {
            end.setUnimprovedMillisecondsSpentLimit(unimproved == null ? PATIENCE_MILLIS : unimproved.toMillis() / 2);
        }
        return search.apply(share).withTerminationConfig(end);
    }
}
