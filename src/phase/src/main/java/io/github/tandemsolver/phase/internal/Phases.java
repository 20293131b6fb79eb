package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.AcceptorType;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The configurations of the two entries, for any search. */
public final class Phases {
    /** The start and construction take fewer, so the search gets a slice and has a front. */
    private static final long SCORES_TO_FIRST_SLICE = 8;

    private Phases() {}

    public static LocalSearchPhaseConfig streaming(MoveIteratorFactoryConfig moves, Map<String, String> properties) {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(moves.withMoveIteratorFactoryCustomProperties(properties))
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING)))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    }

    public static CustomPhaseConfig command(
            CustomPhaseConfig phase, Map<String, String> properties, Duration duration, long seed) {
        Map<String, String> seeded = new TreeMap<>(properties);
        seeded.put("seed", Long.toString(seed));
        phase.setCustomProperties(seeded);
        return phase.withTerminationConfig(new TerminationConfig().withMillisecondsSpentLimit(duration.toMillis()));
    }

    /**
     * A time limit that holds only once the solver has scored a few plans. Timefold counts its own set-up as time spent, and
     * runs no phase if a plain limit passes meanwhile. It is nested, so that a limit that a user adds still ends the solve.
     */
    public static TerminationConfig timeLimit(Duration limit) {
        return new TerminationConfig()
                .withTerminationCompositionStyle(TerminationCompositionStyle.OR)
                .withTerminationConfigList(List.of(new TerminationConfig()
                        .withTerminationCompositionStyle(TerminationCompositionStyle.AND)
                        .withMillisecondsSpentLimit(limit.toMillis())
                        .withScoreCalculationCountLimit(SCORES_TO_FIRST_SLICE)));
    }
}
