package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.problem.StopTable;

/** A random request trades positions with a random one of its route for which that is valid: pair with pair, single with single. */
final class SwapRequests implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        int one = Edits.randomServedRequest(context);
        if (one == Draft.NONE) {
            return;
        }
        StopTable table = context.problem.stops;
        int vehicle = context.draft.vehicleOf(one);
        for (int other : Edits.shuffled(context, context.freeRequests(vehicle).toArray())) {
            if (other != one && table.isPair(other) == table.isPair(one)) {
                int[] stops = swapped(context.draft.route(vehicle).stops(), one, other);
                if (DraftEdits.isValid(context, context.draft.route(vehicle), stops)) {
                    context.draft.assign(vehicle, stops);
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
