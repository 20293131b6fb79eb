package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.List;
import java.util.function.Consumer;

/**
 * A change to a working solution that tells the score director what it does.
 *
 * @param entities what tabu search should regard as moved
 */
public record Edit<S>(String description, List<?> entities, Consumer<ScoreDirector<S>> action) {
    public static <S> Edit<S> none() {
        return new Edit<>("keep the routes", List.of(), scoreDirector -> {});
    }
}
