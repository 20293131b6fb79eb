package io.github.tandemsolver.service.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.engine.api.ParetoFront;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the front through the solution that one solver works on. While the first plan is unbeaten, as it often is after a
 * change, the best solution is a clone from before the search, and gets the front only when that ends.
 */
final class LiveFront implements PhaseCommand<RoutePlan> {
    private volatile @Nullable ScoreDirector<RoutePlan> director;

    @Override
    public void changeWorkingSolution(ScoreDirector<RoutePlan> scoreDirector, BooleanSupplier isPhaseTerminated) {
        director = scoreDirector;
    }

    /** Empty unless a solver that has run this command is searching. */
    Optional<ParetoFront> get() {
        return Optional.ofNullable(director)
                .map(ScoreDirector::getWorkingSolution)
                .map(RoutePlan::paretoFront)
                .filter(front -> !front.members().isEmpty());
    }
}
