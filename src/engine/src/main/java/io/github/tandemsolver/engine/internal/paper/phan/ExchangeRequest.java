package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.StopTable;

/** A random unserved request that fits takes the place of a served one, or else another place in its route. */
final class ExchangeRequest implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        int leaving = Edits.randomServedRequest(context);
        Edits.allOrNothing(context.draft, () -> leaving != Draft.NONE && replace(context, leaving));
    }

    private static boolean replace(OperatorContext context, int leaving) {
        StopTable table = context.problem.stops;
        int vehicle = context.draft.vehicleOf(leaving);
        DraftRoute route = context.draft.route(vehicle);
        int firstGap = route.positionOf(StopTable.first(leaving)) - 1;
        int lastGap = route.positionOf(table.last(leaving)) - table.stopCount(leaving);
        int[] candidates = Edits.shuffled(context, context.draft.unserved().toArray());
        context.draft.remove(leaving);
        for (int request : candidates) {
            if (RandomPlaces.intoGaps(context, request, vehicle, firstGap, lastGap)
                    || RandomPlaces.intoRoute(context, request, vehicle)) {
                return true;
            }
        }
        return false;
    }
}
