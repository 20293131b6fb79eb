package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.Random;

/** The routing search, a slice for each move. */
public abstract class StreamingSearch<S> extends RoutingProperties<S> implements EditSource<S> {
    private boolean yields;

    /** Lets the phase end by itself where it cannot follow the app's score, so that a local search behind it gets the time. */
    public final void setYields(boolean value) {
        yields = value;
    }

    @Override
    public final boolean hasEnded() {
        return hasBredAllGenerations() || (yields && isSpent());
    }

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
