package io.github.tandemsolver.engine.internal.operator;

import java.util.List;

/** The operators of one source. */
public interface OperatorSet {
    default List<Named<PlanOperator>> constructors() {
        return List.of();
    }

    default List<Named<CrossoverOperator>> crossovers() {
        return List.of();
    }

    default List<Named<PlanOperator>> mutations() {
        return List.of();
    }

    default List<Named<RouteOperator>> routeImprovers() {
        return List.of();
    }

    default List<Named<SelectionOperator>> selections() {
        return List.of();
    }
}
