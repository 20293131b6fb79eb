package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;

/** Mutations 3 and 4: the route takes one of the requests that fit it, from another route or from the unserved. */
final class CustomerRelocation extends InterRouteMutation {
    private final Choice choice;

    CustomerRelocation(Choice choice) {
        this.choice = choice;
    }

    @Override
    boolean attempt(OperatorContext context, int vehicle) {
        DraftRoute route = context.draft.route(vehicle);
        int chosen = Draft.NONE;
        long leastKey = Long.MAX_VALUE;
        for (int request = 0; request < context.problem.requestCount; request++) {
            if (context.draft.vehicleOf(request) != vehicle
                    && !context.problem.isBound(request)
                    && !context.problem.isHopeless(request)
                    && context.scanner.scan(route, request, RouteScanner.UNLIMITED)) {
                long key = choice.key(context.scanner.cost(), context.random);
                if (key < leastKey) {
                    chosen = request;
                    leastKey = key;
                }
            }
        }
        if (chosen == Draft.NONE) {
            return false;
        }
        context.draft.remove(chosen);
        return context.insertInto(chosen, vehicle);
    }
}
