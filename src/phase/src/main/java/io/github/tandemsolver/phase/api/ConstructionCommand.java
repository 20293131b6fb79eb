package io.github.tandemsolver.phase.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.phase.internal.WorkingSolution;
import java.util.function.BooleanSupplier;

/**
 * A {@code <customPhase>} command that inserts the unserved requests and keeps what is valid in the given routes. It
 * always runs to its end, so that even a very short solve has a plan.
 */
public final class ConstructionCommand<S> implements PhaseCommand<S> {
    @Override
    public void changeWorkingSolution(ScoreDirector<S> scoreDirector, BooleanSupplier isPhaseTerminated) {
        WorkingSolution<S> working = new WorkingSolution<>(scoreDirector);
        working.writeUnlessWorse(SearchSettings.construct(working.read()));
    }
}
