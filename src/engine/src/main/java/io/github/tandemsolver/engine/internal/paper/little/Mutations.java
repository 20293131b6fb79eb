package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;

/** The attempts of the inter-route mutations. Each tells whether its change could be made. */
final class Mutations {
    private Mutations() {}

    /** Mutation 1: a random request of the route moves to its cheapest place in the other routes. */
    static boolean relocateSingle(OperatorContext context, int vehicle) {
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

    /** Mutation 2: the route and another trade a random request each. */
    static boolean relocateDouble(OperatorContext context, int vehicle) {
        IntList others = IntList.of(context.draft.used().toArray());
        others.swapRemove(others.indexOf(vehicle));
        if (others.isEmpty()) {
            return false;
        }
        int other = others.pick(context.random);
        int leaving = removeAny(context, vehicle);
        int coming = removeAny(context, other);
        return leaving != Draft.NONE
                && coming != Draft.NONE
                && context.insertInto(leaving, other)
                && context.insertInto(coming, vehicle);
    }

    /** Mutation 5: the route's requests go to the other routes by parallel insertion, and to a new one if they must. */
    static boolean ejectRoute(OperatorContext context, int vehicle) {
        context.draft.clear(vehicle);
        ParallelInsertion.CHEAPEST.complete(context);
        return true;
    }

    /** Mutation 6: two of the route's requests start a route each, and parallel insertion shares out the rest. */
    static boolean divideRoute(OperatorContext context, int vehicle) {
        IntList own = context.freeRequests(vehicle);
        context.draft.clear(vehicle);
        int one = context.draft.used().contains(vehicle) ? vehicle : Seeds.openRoute(context, own);
        int other = Seeds.openRoute(context, own);
        if (one == Draft.NONE || other == Draft.NONE) {
            return false;
        }
        ParallelInsertion.CHEAPEST.fill(context, new int[] {one, other});
        return true;
    }

    /** Mutations 3 and 4: the route takes one of the requests that fit it, from another route or from the unserved. */
    static boolean relocateCustomer(OperatorContext context, int vehicle, Choice choice) {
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

    /** Makes a random request of the route unserved. Returns it, or {@link Draft#NONE} if none may leave. */
    private static int removeAny(OperatorContext context, int vehicle) {
        IntList free = context.freeRequests(vehicle);
        if (free.isEmpty()) {
            return Draft.NONE;
        }
        int request = free.pick(context.random);
        context.draft.remove(request);
        return request;
    }
}
