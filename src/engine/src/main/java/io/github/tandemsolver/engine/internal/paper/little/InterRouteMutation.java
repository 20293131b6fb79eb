package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** A mutation that starts from a random route. An attempt that breaks a route or serves less is undone. */
interface InterRouteMutation extends PlanOperator {
    /** Tells whether the change could be made. */
    boolean attempt(OperatorContext context, int vehicle);

    @Override
    default void apply(OperatorContext context) {
        Draft draft = context.draft;
        if (draft.used().isEmpty()) {
            Seeds.openRoute(context);
            return;
        }
        draft.commit();
        if (!attempt(context, draft.used().pick(context.random))
                || draft.hasNewlyBrokenRoute()
                || draft.totals().compareService(draft.committed()) > 0) {
            draft.rollback();
        }
    }
}
