package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a solver's phases are put together and its time is shared out among them.
 *
 * @param before the phases that make a first plan
 * @param search Tandem's search, for a time hint or none
 * @param polish a local search that gets the last moments; null for none
 * @param after an app's own phases
 */
@SuppressWarnings("rawtypes") // As in SolverConfig.
public record SolverPhases(
        List<PhaseConfig> before,
        Function<@Nullable Duration, LocalSearchPhaseConfig> search,
        @Nullable LocalSearchPhaseConfig polish,
        List<PhaseConfig> after) {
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
            phases.add(searchThatLeavesTime(limit, unimprovedLimit));
            phases.addAll(after);
        } else if (limit == null) {
            phases.add(search.apply(null));
        } else {
            // The search starts after construction, and should have cooled down when the solver stops.
            Duration reserve = Collections.min(List.of(limit.dividedBy(25), LONGEST_RESERVE));
            LocalSearchPhaseConfig timed = search.apply(limit.minus(reserve));
            phases.add(timed);
            if (polish != null) {
                timed.setTerminationConfig(Phases.timeLimit(limit.minus(reserve)));
                phases.add(polish.copyConfig()
                        .withTerminationConfig(new TerminationConfig().withMillisecondsSpentLimit(reserve.toMillis())));
                // Only a job whose own limit is longer than the solver's gets this far.
                phases.add(search.apply(null));
            }
        }
        return phases;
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
