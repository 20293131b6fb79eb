package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.api.Criterion;
import java.util.List;

/** Reorders one route of the context's draft. The route stays valid and gets no dearer. */
@FunctionalInterface
public interface RouteOperator {
    /** Tells whether the route got cheaper. */
    boolean improve(OperatorContext context, int vehicle);

    /** Tells the operator the criteria that the algorithm ranks by, in case it minds them. */
    default void aimAt(List<Criterion> criteria) {}
}
