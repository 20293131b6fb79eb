package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;

/** LSM: each request of a random route moves to the cheapest place in the plan, if that is an improvement. */
final class LocalSearchMutation implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        if (!context.draft.used().isEmpty()) {
            context.draft.commit();
            for (int request : context.freeRequests(context.draft.used().pick(context.random))
                    .toArray()) {
                DraftEdits.relocate(context, request);
            }
        }
    }
}
