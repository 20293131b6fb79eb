package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.engine.internal.run.Search;

/** The routing search, with the custom properties that only it has. */
public abstract class RoutingProperties<S> extends SearchPhase<S, Solution> {
    private static final int STOPS_PER_SLICE = 400;

    public final void setConstructor(String value) {
        set("constructor", value);
    }

    public final void setCrossover(String value) {
        set("crossover", value);
    }

    public final void setMutation(String value) {
        set("mutation", value);
    }

    public final void setRouteImprover(String value) {
        set("routeImprover", value);
    }

    public final void setSelection(String value) {
        set("selection", value);
    }

    public final void setCrossoverRate(String value) {
        set("crossoverRate", value);
    }

    public final void setMutationRate(String value) {
        set("mutationRate", value);
    }

    public final void setObjectives(String value) {
        set("objectives", value);
    }

    public final void setFrontSize(String value) {
        set("frontSize", value);
    }

    public final void setCluster(String value) {
        set("cluster", value);
    }

    @Override
    protected final Search<Solution> start(
            Settings chosen, ScoreDirector<S> scoreDirector, long seed, Generations generations) {
        WorkingSolution<S> working = new WorkingSolution<>(scoreDirector);
        Plan given = working.read();
        ScoreJudge<?, ?> judge = working.judge();
        judge.warnIfProblemIsStricter(given);
        return new SearchSettings(chosen).start(given, seed, judge, generations);
    }

    @Override
    protected final void check(Settings chosen) {
        SearchSettings.checked(chosen);
    }

    @Override
    protected final Edit<S> takeOver(Solution plan) {
        return WorkingSolution.takeOver(plan.toPlan());
    }

    @Override
    protected final long sliceFor(Solution plan) {
        return Search.SLICE + Search.SLICE * plan.problem().source.stops().size() / STOPS_PER_SLICE;
    }
}
