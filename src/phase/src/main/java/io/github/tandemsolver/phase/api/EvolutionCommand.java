package io.github.tandemsolver.phase.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.phase.internal.RoutingProperties;
import io.github.tandemsolver.phase.internal.TimefoldLine;
import java.util.function.BooleanSupplier;

/**
 * A {@code <customPhase>} command that runs the whole search as one step. It needs no initialized solution, but it
 * publishes only its final plan and needs a spent-time termination. {@link EvolutionMoves} has neither drawback.
 *
 * <p>Its custom properties are those of {@link Evolution}, and {@code seed}.
 */
public final class EvolutionCommand<S> extends RoutingProperties<S> implements TimefoldLine.Command<S> {
    private long seed;

    /** A command has no access to the solver's random numbers, so it has a seed of its own. The default is zero. */
    public void setSeed(long seed) {
        this.seed = seed;
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<S> scoreDirector, BooleanSupplier isPhaseTerminated) {
        runWhole(scoreDirector, isPhaseTerminated, seed);
    }
}
