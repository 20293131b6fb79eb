package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** Moves a random request to a random place in a random route, which may be its own. */
final class MoveRequest implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        int request = Edits.randomServedRequest(context);
        Edits.allOrNothing(
                context.draft,
                () -> request != Draft.NONE
                        && context.draft.remove(request)
                        && RandomPlaces.intoAnyRoute(context, request));
    }
}
