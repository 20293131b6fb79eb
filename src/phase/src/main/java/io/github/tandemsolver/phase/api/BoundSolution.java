package io.github.tandemsolver.phase.api;

import io.github.tandemsolver.engine.api.Plan;

/**
 * A {@link RoutingSolution} in one method, for a list variable whose values are single stops.
 *
 * @param <S> the class itself
 */
public interface BoundSolution<S> extends RoutingSolution<S> {
    /** Called often, so it should only describe: leave all work to the functions that the binding takes. */
    ListBinding<?, ?, ?> binding();

    @Override
    default Plan toPlan() {
        return binding().read();
    }

    @Override
    default void write(Plan plan, RouteWriter writer) {
        binding().write(plan, writer);
    }
}
