package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** Mutation 6: two of the route's requests start a route each, and parallel insertion shares out the rest. */
final class RouteDivide extends InterRouteMutation {
    @Override
    boolean attempt(OperatorContext context, int vehicle) {
        IntList own = context.freeRequests(vehicle);
        context.draft.clear(vehicle);
        int one = context.draft.used().contains(vehicle) ? vehicle : Seeds.openRoute(context, own);
        int other = Seeds.openRoute(context, own);
        if (one == Draft.NONE || other == Draft.NONE) {
            return false;
        }
        ParallelInsertion.CHEAPEST.fill(context, new int[] {one, other});
        return true;
    }
}
