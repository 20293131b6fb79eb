package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.Random;

/** The routing search, a slice for each move. */
public abstract class StreamingSearch<S> extends RoutingProperties<S> implements EditSource<S> {
    @Override
    public final Edit<S> nextEdit(ScoreDirector<S> scoreDirector, Random random) {
        return runSlice(scoreDirector, random);
    }

    @Override
    public final void phaseStarted(ScoreDirector<S> scoreDirector) {
        stop(false);
    }

    @Override
    public final void phaseEnded(ScoreDirector<S> scoreDirector) {
        stop(true);
    }
}
