package io.github.tandemsolver.electric.internal.model;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.phase.internal.Edit;
import io.github.tandemsolver.phase.internal.SearchPhase;

/** The electric search in a phase. */
public abstract class ElectricProperties extends SearchPhase<ElectricSolution, ElectricPlan> {
    private static final int REQUESTS_PER_SLICE = 45;

    @Override
    protected final void check(Settings chosen) {
        // Properties come in any order, so the algorithm that takes them all stands in until one is named.
        var unused = new ElectricSettings(chosen.has("algorithm") ? chosen : chosen.with("algorithm", "hybrid-sgxx"));
    }

    @Override
    protected final Search<ElectricPlan> start(
            Settings chosen, ScoreDirector<ElectricSolution> scoreDirector, long seed, Generations generations) {
        return new ElectricSettings(chosen)
                .start(scoreDirector.getWorkingSolution().toPlan(), seed, generations);
    }

    @Override
    protected final Edit<ElectricSolution> takeOver(ElectricPlan plan) {
        return TakeOver.of(plan);
    }

    @Override
    protected final long sliceFor(ElectricPlan plan) {
        return Search.SLICE + Search.SLICE * plan.problem().requests().size() / REQUESTS_PER_SLICE;
    }
}
