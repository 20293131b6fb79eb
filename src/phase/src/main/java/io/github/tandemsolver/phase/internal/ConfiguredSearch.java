package io.github.tandemsolver.phase.internal;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.Settings;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.search.Search;

/** The custom properties that both entries share. Timefold calls the setters, which makes their names public API. */
public abstract class ConfiguredSearch {
    private Settings settings = Settings.NONE;

    public final void setAlgorithm(String value) {
        set("algorithm", value);
    }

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

    public final void setPopulationSize(String value) {
        set("populationSize", value);
    }

    public final void setGenerations(String value) {
        set("generations", value);
    }

    public final void setObjectives(String value) {
        set("objectives", value);
    }

    public final void setFrontSize(String value) {
        set("frontSize", value);
    }

    public final void setThreads(String value) {
        set("threads", value);
    }

    public final void setCluster(String value) {
        set("cluster", value);
    }

    public final void setTimeHint(String value) {
        set("timeHint", value);
    }

    protected final Search startSearch(WorkingSolution<?> working, long seed) {
        Plan given = working.read();
        ScoreJudge<?, ?> judge = working.judge();
        judge.warnIfProblemIsStricter(given);
        return new SearchSettings(settings).start(given, seed, judge);
    }

    private void set(String name, String value) {
        settings = SearchSettings.checked(settings.with(name, value));
    }
}
