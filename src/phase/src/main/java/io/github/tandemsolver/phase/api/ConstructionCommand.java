package io.github.tandemsolver.phase.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.phase.internal.TimefoldLine;
import io.github.tandemsolver.phase.internal.TimefoldVersion;
import io.github.tandemsolver.phase.internal.WorkingSolution;
import java.util.function.BooleanSupplier;

/**
 * A {@code <customPhase>} command that inserts the unserved requests and keeps what is valid in the given routes. It
 * always runs to its end, so that even a very short solve has a plan.
 */
public final class ConstructionCommand<S> implements TimefoldLine.Command<S> {
    public ConstructionCommand() {
        TimefoldVersion.check("tandem-phase");
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<S> scoreDirector, BooleanSupplier isPhaseTerminated) {
        new WorkingSolution<>(scoreDirector).construct();
    }
}
