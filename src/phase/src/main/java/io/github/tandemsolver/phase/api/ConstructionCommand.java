package io.github.tandemsolver.phase.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.phase.internal.WorkingSolution;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * A {@code <customPhase>} command that inserts the unserved requests and keeps what is valid in the given routes. It
 * always runs to its end, so that even a very short solve has a plan.
 */
public final class ConstructionCommand<S> implements PhaseCommand<S> {
    @Override
    public void changeWorkingSolution(ScoreDirector<S> scoreDirector, BooleanSupplier isPhaseTerminated) {
        WorkingSolution<S> working = new WorkingSolution<>(scoreDirector);
        Plan given = working.read();
        working.writeUnlessWorse(
                Construction.complete(given, new SplittableRandom(0)).toPlan());
    }
}
