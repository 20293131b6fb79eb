package io.github.tandemsolver.electric.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import io.github.tandemsolver.electric.internal.model.ElectricProperties;
import java.util.function.BooleanSupplier;

/**
 * A {@code <customPhase>} command that runs the whole electric search as one step. It publishes only its final plan and
 * needs a spent-time termination. {@link ElectricMoves} has neither drawback.
 *
 * <p>Its custom properties are those of {@link ElectricEvolution}, and {@code seed}.
 */
public final class ElectricCommand extends ElectricProperties implements PhaseCommand<ElectricSolution> {
    private long seed;

    /** A command has no access to the solver's random numbers, so it has a seed of its own. The default is zero. */
    public void setSeed(long seed) {
        this.seed = seed;
    }

    @Override
    public void changeWorkingSolution(
            ScoreDirector<ElectricSolution> scoreDirector, BooleanSupplier isPhaseTerminated) {
        runWhole(scoreDirector, isPhaseTerminated, seed);
    }
}
