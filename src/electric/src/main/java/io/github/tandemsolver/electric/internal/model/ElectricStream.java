package io.github.tandemsolver.electric.internal.model;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.phase.internal.Edit;
import io.github.tandemsolver.phase.internal.EditSource;
import java.util.Random;

/** The electric search, a slice for each move. */
public abstract class ElectricStream extends ElectricProperties implements EditSource<ElectricSolution> {
    @Override
    public final Edit<ElectricSolution> nextEdit(ScoreDirector<ElectricSolution> scoreDirector, Random random) {
        return runSlice(scoreDirector, random);
    }

    @Override
    public final boolean hasEnded() {
        return hasBredAllGenerations();
    }

    @Override
    public final void phaseStarted(ScoreDirector<ElectricSolution> scoreDirector) {
        stop(false);
    }

    @Override
    public final void phaseEnded(ScoreDirector<ElectricSolution> scoreDirector) {
        stop(true);
    }
}
