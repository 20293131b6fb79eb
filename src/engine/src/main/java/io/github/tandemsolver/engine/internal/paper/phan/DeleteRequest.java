package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** Makes a random request of a random route unserved. */
final class DeleteRequest implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        int request = Edits.randomServedRequest(context);
        Edits.allOrNothing(context.draft, () -> request != Draft.NONE && context.draft.remove(request));
    }
}
