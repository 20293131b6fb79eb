package io.github.tandemsolver.model.internal;

import io.github.tandemsolver.phase.internal.Phases;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.phase.api.Evolution;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** The phases of the default solver, for any model. */
public final class DefaultPhases {
    private static final Duration LONGEST_RESERVE = Duration.ofSeconds(1);

    private DefaultPhases() {}

    /** Construction, evolution and local search, within one time limit. */
    public static SolverConfig timed(
            SolverConfig model, Evolution evolution, LocalSearchPhaseConfig localSearch, Duration limit) {
        Duration evolving = evolvingTime(limit);
        LocalSearchPhaseConfig streaming =
                evolution.withTimeHint(evolving).streamingPhase().withTerminationConfig(Phases.timeLimit(evolving));
        // What local search found would be missing from the front.
        boolean wantsFront = evolution.properties().containsKey("objectives");
        return model.withPhases(
                        wantsFront
                                ? new PhaseConfig<?>[] {Evolution.constructionPhase(), streaming}
                                : new PhaseConfig<?>[] {Evolution.constructionPhase(), streaming, localSearch})
                .withTerminationConfig(Phases.timeLimit(limit));
    }

    /** Construction and local search share a twenty-fifth of the time. */
    public static Duration evolvingTime(Duration limit) {
        return limit.minus(Collections.min(List.of(limit.dividedBy(25), LONGEST_RESERVE)));
    }

    
}
