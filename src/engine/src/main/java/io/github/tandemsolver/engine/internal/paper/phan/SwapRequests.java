package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.operator.Workshop;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.StopTable;

/** A random request trades positions with a random one of its route for which that is valid: pair with pair, single with single. */
final class SwapRequests implements PlanOperator {
    @Override
    public void apply(Workshop shop) {
        int one = Edits.randomServedRequest(shop);
        if (one == Draft.NONE) {
            return;
        }
        StopTable table = shop.problem.stops;
        int vehicle = shop.draft.vehicleOf(one);
        for (int other : Edits.shuffled(shop, shop.freeRequests(vehicle).toArray())) {
            if (other != one && table.isPair(other) == table.isPair(one)) {
                int[] stops = swapped(shop.draft.route(vehicle).stops(), one, other);
                if (DraftEdits.isValid(shop, shop.draft.route(vehicle), stops)) {
                    shop.draft.assign(vehicle, stops);
                    return;
                }
            }
        }
    }

    private static int[] swapped(int[] stops, int one, int other) {
        int shift = StopTable.first(other) - StopTable.first(one);
        for (int i = 0; i < stops.length; i++) {
            if (StopTable.requestOf(stops[i]) == one) {
                stops[i] += shift;
            } else if (StopTable.requestOf(stops[i]) == other) {
                stops[i] -= shift;
            }
        }
        return stops;
    }
}
