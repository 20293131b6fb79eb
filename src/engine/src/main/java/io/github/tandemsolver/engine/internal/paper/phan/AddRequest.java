package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;

/** Serves a random unserved request at a random place. */
final class AddRequest implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        if (!context.draft.unserved().isEmpty()) {
            RandomPlaces.serve(context, context.draft.unserved().pick(context.random));
        }
    }
}
