package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** Mutation 1: a random request of the route moves to its cheapest place in the other routes. */
final class SinglePairRelocation extends InterRouteMutation {
    @Override
    boolean attempt(OperatorContext context, int vehicle) {
        int request = removeAny(context, vehicle);
        if (request == Draft.NONE) {
            return false;
        }
        int target = Draft.NONE;
        long least = RouteScanner.UNLIMITED;
        for (int other : context.draft.used().toArray()) {
            if (other != vehicle && context.scanner.scan(context.draft.route(other), request, least)) {
                target = other;
                least = context.scanner.cost();
            }
        }
        return target != Draft.NONE && context.insertInto(request, target);
    }
}
