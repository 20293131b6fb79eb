package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.phase.api.RoutingSolution;
import java.util.List;

/** A solver's working solution, seen as routes. */
public final class WorkingSolution<S> {
    private final ScoreDirector<S> scoreDirector;

    public WorkingSolution(ScoreDirector<S> scoreDirector) {
        this.scoreDirector = scoreDirector;
    }

    public Plan read() {
        return routing(scoreDirector).toPlan();
    }

    ScoreJudge<S, ?> judge() {
        return new ScoreJudge<>((InnerScoreDirector<S, ?>) scoreDirector);
    }

    Score<?> score() {
        return ((InnerScoreDirector<S, ?>) scoreDirector).calculateScore().raw();
    }

    /** Writes a first plan, unless the solution's own constraints rate it below what is there. */
    public void construct() {
        editUnlessWorse(takeOver(SearchSettings.construct(read(), judge())));
        UnassignedValues.place((InnerScoreDirector<S, ?>) scoreDirector);
    }

    static <S> Edit<S> takeOver(Plan plan) {
        return new Edit<>(
                "take over the search's plan",
                List.of(),
                scoreDirector -> TimefoldLine.write(routing(scoreDirector), plan, scoreDirector));
    }

    /** The same for any edit, on a solution of any class. */
    public void editUnlessWorse(Edit<S> edit) {
        if (isNoWorse((InnerScoreDirector<S, ?>) scoreDirector, edit)) {
            edit.action().accept(scoreDirector);
            scoreDirector.triggerVariableListeners();
        }
    }

    private <C extends Score<C>> boolean isNoWorse(InnerScoreDirector<S, C> inner, Edit<S> edit) {
        var current = inner.calculateScore();
        return inner.executeTemporaryMove(new TimefoldLine.EditMove<>(edit), false)
                        .compareTo(current)
                >= 0;
    }

    @SuppressWarnings("unchecked") // The interface's parameter is the implementing class.
    static <S> RoutingSolution<S> routing(ScoreDirector<S> scoreDirector) {
        S solution = scoreDirector.getWorkingSolution();
        if (solution instanceof RoutingSolution<?> routing) {
            return (RoutingSolution<S>) routing;
        }
        throw new IllegalStateException("The solution class (%s) must implement %s to use Tandem's phases."
                .formatted(solution.getClass().getName(), RoutingSolution.class.getName()));
    }
}
