package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.operator.Workshop;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.IntList;

/** Mutation 6: two of the route's requests start a route each, and parallel insertion shares out the rest. */
final class RouteDivide extends InterRouteMutation {
    @Override
    boolean attempt(Workshop shop, int vehicle) {
        IntList own = shop.freeRequests(vehicle);
        shop.draft.clear(vehicle);
        int one = shop.draft.used().contains(vehicle) ? vehicle : Seeds.openRoute(shop, own);
        int other = Seeds.openRoute(shop, own);
        if (one == Draft.NONE || other == Draft.NONE) {
            return false;
        }
        ParallelInsertion.CHEAPEST.fill(shop, new int[] {one, other});
        return true;
    }
}
