package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** A mutation that starts from a random route. An attempt that breaks a route or serves less is undone. */
abstract class InterRouteMutation implements PlanOperator {
    /** Tells whether the change could be made. */
    abstract boolean attempt(OperatorContext context, int vehicle);

    @Override
    public final void apply(OperatorContext context) {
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

    /** Makes a random request of the route unserved. Returns it, or {@link Draft#NONE} if none may leave. */
    static int removeAny(OperatorContext context, int vehicle) {
        IntList free = context.freeRequests(vehicle);
        if (free.isEmpty()) {
            return Draft.NONE;
        }
        int request = free.pick(context.random);
        context.draft.remove(request);
        return request;
    }
}
