package io.github.tandemsolver.phase.api;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Changes the planning variables of a working solution, and tells Timefold of each change. {@link ListRoutes} does that
 * for you. Only Tandem implements it, so later releases may add methods.
 */
public interface RouteWriter {
    /**
     * Gives each of the entities its values. A value that moves between two entities needs both in the map; any other that
     * leaves becomes unassigned.
     *
     * @param getter must return the variable's own list, not a copy
     */
    <E, V> void setLists(String variableName, Function<E, List<V>> getter, Map<E, List<V>> lists);

    /** Runs code that sets one basic or chained variable of the entity. */
    void setVariable(Object entity, String variableName, Runnable setter);
}
