package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** Opens a random number of routes and fills them at random. What doesn't fit stays unserved. */
final class RandomRoutes implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        int[] requests = Edits.shuffled(context, context.draft.unserved().toArray());
        int routes = 1 + context.random.nextInt(Math.max(1, Math.min(requests.length, context.problem.vehicleCount)));
        for (int request : requests) {
            if (context.draft.used().size() >= routes || context.openRoute(request) == Draft.NONE) {
                RandomPlaces.intoAnyRoute(context, request);
            }
        }
    }
}
