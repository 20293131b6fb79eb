package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;

/** Inserts unserved requests at random places. The paper takes any place and judges later; these are all valid. */
final class RandomPlaces {
    /** Under tight windows few places are valid, and trying them all takes cubic time. */
    private static final int DRAWS = 20;

    private RandomPlaces() {}

    /** Inserts into a route, or else opens one. With no vehicle left for it, the request stays unserved. */
    static void serve(OperatorContext context, int request) {
        if (!intoAnyRoute(context, request)) {
            context.openRoute(request);
        }
    }

    /** Inserts into a random one of the routes that have a place, and tells whether there is one. */
    static boolean intoAnyRoute(OperatorContext context, int request) {
        IntList vehicles = IntList.of(context.draft.used().toArray());
        context.draft.effort.add(vehicles.size());
        while (!vehicles.isEmpty()) {
            if (intoRoute(context, request, vehicles.swapRemove(context.random.nextInt(vehicles.size())))) {
                return true;
            }
        }
        return false;
    }

    /** Takes the first valid one of some random places, or else the cheapest. Tells whether there is a place. */
    static boolean intoRoute(OperatorContext context, int request, int vehicle) {
        DraftRoute route = context.draft.route(vehicle);
        if (!context.scanner.scan(route, request, RouteScanner.UNLIMITED)) {
            return false;
        }
        for (int draw = 0; draw < DRAWS; draw++) {
            int one = context.random.nextInt(route.kind.pinned, route.size() + 1);
            int other = context.problem.stops.isPair(request)
                    ? context.random.nextInt(route.kind.pinned, route.size() + 1)
                    : one;
            if (intoGaps(context, request, vehicle, Math.min(one, other), Math.max(one, other))) {
                return true;
            }
        }
        return context.insertInto(request, vehicle);
    }

    /** Inserts into these gaps if that is valid, and tells whether it is. A single stop goes into the first. */
    static boolean intoGaps(OperatorContext context, int request, int vehicle, int firstGap, int lastGap) {
        DraftRoute route = context.draft.route(vehicle);
        boolean valid =
                DraftEdits.isValid(context, route, DraftEdits.stopsWith(context, route, request, firstGap, lastGap));
        if (valid) {
            context.draft.insert(request, vehicle, firstGap, lastGap);
        }
        return valid;
    }
}
