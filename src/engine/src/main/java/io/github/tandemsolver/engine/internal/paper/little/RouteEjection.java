package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;

/** Mutation 5: the route's requests go to the other routes by parallel insertion, and to a new one if they must. */
final class RouteEjection extends InterRouteMutation {
    @Override
    boolean attempt(OperatorContext context, int vehicle) {
        context.draft.clear(vehicle);
        ParallelInsertion.CHEAPEST.complete(context);
        return true;
    }
}
