package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.phase.api.RouteWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The one kind of {@link RouteWriter}. */
public record ScoreDirectorWriter(ScoreDirector<?> scoreDirector) implements RouteWriter {
    public static ScoreDirector<?> directorOf(RouteWriter writer) {
        return ((ScoreDirectorWriter) writer).scoreDirector;
    }

    @Override
    public <E, V> void setLists(String variableName, Function<E, List<V>> getter, Map<E, List<V>> lists) {
        ListEdits.assign(scoreDirector, variableName, getter, lists);
    }

    @Override
    public void setVariable(Object entity, String variableName, Runnable setter) {
        scoreDirector.beforeVariableChanged(entity, variableName);
        setter.run();
        scoreDirector.afterVariableChanged(entity, variableName);
    }
}
