package io.github.tandemsolver.electric.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import io.github.tandemsolver.electric.internal.model.TakeOver;
import io.github.tandemsolver.electric.internal.search.TourAnnealing;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.phase.internal.WorkingSolution;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * A {@code <customPhase>} command that keeps what is valid in the given tours and inserts the other requests. It always
 * runs to its end, so that even a very short solve has a plan.
 */
public final class ElectricConstructionCommand implements PhaseCommand<ElectricSolution> {
    @Override
    public void changeWorkingSolution(
            ScoreDirector<ElectricSolution> scoreDirector, BooleanSupplier isPhaseTerminated) {
        Effort effort = new Effort();
        ElectricPlan given = scoreDirector.getWorkingSolution().toPlan();
        ElectricPlan built = new TourAnnealing(given, Budget.open(effort), effort, new SplittableRandom(0)).best();
        new WorkingSolution<>(scoreDirector).editUnlessWorse(TakeOver.of(built));
    }
}
