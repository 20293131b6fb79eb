package io.github.tandemsolver.phase.api;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.phase.internal.ScoreDirectorWriter;
import io.github.tandemsolver.phase.internal.Variables;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * Reads and writes the routes of a model with a {@code @PlanningListVariable}, for its {@link RoutingSolution}. Entities
 * and values match the problem's vehicles and stops by id; those that the problem leaves out are left alone. Immutable.
 * Make one for each call, because every planning clone has entities of its own.
 *
 * @param <E> the entity that has the list
 * @param <V> the values in it
 */
public final class ListRoutes<E, V> {
    private final String variable;
    private final Function<E, List<V>> listOf;
    private final IdMatch<E, V> ids;
    private final ToIntFunction<E> pinned;

    private ListRoutes(String variable, Function<E, List<V>> listOf, IdMatch<E, V> ids, ToIntFunction<E> pinned) {
        this.variable = variable;
        this.listOf = listOf;
        this.ids = ids;
        this.pinned = pinned;
    }

    /** The getter must return the variable's own list, not a copy. */
    public static <E, V> ListRoutes<E, V> of(String variableName, Function<E, List<V>> getter) {
        return new ListRoutes<>(variableName, getter, IdMatch.empty(), entity -> 0);
    }

    public ListRoutes<E, V> vehicles(Collection<E> vehicles, Function<E, String> id) {
        return new ListRoutes<>(variable, listOf, ids.withVehicles(vehicles, id), pinned);
    }

    public ListRoutes<E, V> visits(Collection<V> visits, Function<V, String> id) {
        return new ListRoutes<>(variable, listOf, ids.withVisits(visits, id), pinned);
    }

    /** The entity's {@code @PlanningPinToIndex}. Leave an entity that is pinned as a whole out of the problem. */
    public ListRoutes<E, V> pinned(ToIntFunction<E> pinIndex) {
        return new ListRoutes<>(variable, listOf, ids, pinIndex);
    }

    /** The result of {@link RoutingSolution#toPlan()}. */
    public Plan read(Problem problem) {
        return ids.read(problem, listOf, pinned);
    }

    /**
     * The work of {@link RoutingSolution#write}. What the plan leaves unserved becomes unassigned. If the variable doesn't
     * allow that, it goes to the end of the last vehicle's list, and Tandem's phases then find it a better place.
     */
    public void write(Plan plan, RouteWriter writer) {
        ScoreDirector<?> scoreDirector = ScoreDirectorWriter.directorOf(writer);
        Map<E, List<V>> routes = ids.routesOf(plan);
        if (!plan.unserved().isEmpty()
                && !Variables.allowsUnassignedValues(scoreDirector)
                && !Variables.isJudgesCopy(scoreDirector)) {
            ids.appendUnserved(plan, routes);
        }
        routes.keySet().forEach(entity -> checkPins(entity, scoreDirector));
        writer.setLists(variable, listOf, routes);
    }

    // Begin Timefold 1
    /** The same for {@link RoutingSolution#apply}. */
    public void write(Plan plan, ScoreDirector<?> scoreDirector) {
        write(plan, new ScoreDirectorWriter(scoreDirector));
    }
    // End Timefold 1

    private void checkPins(E entity, ScoreDirector<?> scoreDirector) {
        if (Variables.isPinned(entity, scoreDirector)) {
            throw new IllegalStateException(
                    "The entity (%s) is pinned as a whole, but is a vehicle of the problem.\nMaybe leave it and its requests out."
                            .formatted(entity));
        }
        if (Variables.pinnedValues(entity, scoreDirector) > pinned.applyAsInt(entity)) {
            throw new IllegalStateException(
                    "The entity (%s) has pinned values that the binding doesn't know.\nMaybe call ListRoutes.pinned()."
                            .formatted(entity));
        }
    }
}
