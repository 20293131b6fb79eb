package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScore;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Initializes a list variable whose binding has left values out, as Timefold's construction heuristic would. */
final class UnassignedValues<S, C extends Score<C>> {
    private final InnerScoreDirector<S, C> director;
    private final ListVariableDescriptor<S> variable;
    private final List<Object> entities;

    private UnassignedValues(InnerScoreDirector<S, C> director, ListVariableDescriptor<S> variable) {
        this.director = director;
        this.variable = variable;
        entities = variable.getEntityDescriptor().extractEntities(director.getWorkingSolution());
    }

    static <S, C extends Score<C>> void place(InnerScoreDirector<S, C> director) {
        ListVariableDescriptor<S> variable = director.getSolutionDescriptor().getListVariableDescriptor();
        if (variable != null
                && !variable.allowsUnassignedValues()
                && !director.calculateScore().isFullyAssigned()) {
            new UnassignedValues<>(director, variable).placeAll();
        }
    }

    private void placeAll() {
        Set<Object> assigned = new HashSet<>();
        entities.forEach(entity -> assigned.addAll(variable.getValue(entity)));
        director.getValueRangeManager()
                .getFromSolution(variable.getValueRangeDescriptor(), director.getWorkingSolution())
                .createOriginalIterator()
                .forEachRemaining(value -> {
                    if (assigned.add(value)) {
                        placeWhereBest(value);
                    }
                });
    }

    private void placeWhereBest(Object value) {
        InnerScore<C> best = null;
        Edit<S> chosen = Edit.none();
        for (Object entity : entities) {
            for (int index = variable.getFirstUnpinnedIndex(entity);
                    index <= variable.getListSize(entity) && mayTake(entity, value);
                    index++) {
                List<Object> list = new ArrayList<>(variable.getValue(entity));
                list.add(index, value);
                Edit<S> edit = new Edit<>(
                        "assign a value",
                        List.of(value),
                        each -> ListEdits.assign(
                                each, variable.getVariableName(), variable::getValue, Map.of(entity, list)));
                InnerScore<C> score = director.executeTemporaryMove(new TimefoldLine.EditMove<>(edit), false);
                if (best == null || score.compareTo(best) > 0) {
                    best = score;
                    chosen = edit;
                }
            }
        }
        chosen.action().accept(director);
        director.triggerVariableListeners();
    }

    private boolean mayTake(Object entity, Object value) {
        return !Variables.isPinned(entity, director)
                && (variable.canExtractValueRangeFromSolution()
                        || director.getValueRangeManager()
                                .getFromEntity(variable.getValueRangeDescriptor(), entity)
                                .contains(value));
    }
}
