package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.StopTable;

/** The mutations that change one or two requests. */
final class RequestMutations {
    private RequestMutations() {}

    /** Serves a random unserved request at a random place. */
    static void add(OperatorContext context) {
        if (!context.draft.unserved().isEmpty()) {
            RandomPlaces.serve(context, context.draft.unserved().pick(context.random));
        }
    }

    /** Makes a random request of a random route unserved. */
    static void delete(OperatorContext context) {
        int request = Edits.randomServedRequest(context);
        Edits.allOrNothing(context.draft, () -> request != Draft.NONE && context.draft.remove(request));
    }

    /** A random unserved request that fits takes the place of a served one, or else another place in its route. */
    static void exchange(OperatorContext context) {
        int leaving = Edits.randomServedRequest(context);
        Edits.allOrNothing(context.draft, () -> leaving != Draft.NONE && replace(context, leaving));
    }

    private static boolean replace(OperatorContext context, int leaving) {
        StopTable table = context.problem.stops;
        int vehicle = context.draft.vehicleOf(leaving);
        DraftRoute route = context.draft.route(vehicle);
        int firstGap = route.positionOf(StopTable.first(leaving)) - 1;
        int lastGap = route.positionOf(table.last(leaving)) - table.stopCount(leaving);
        int[] candidates = Edits.shuffled(context, context.draft.unserved().toArray());
        context.draft.remove(leaving);
        for (int request : candidates) {
            if (RandomPlaces.intoGaps(context, request, vehicle, firstGap, lastGap)
                    || RandomPlaces.intoRoute(context, request, vehicle)) {
                return true;
            }
        }
        return false;
    }

    /** A random request trades positions with a random one of its route for which that is valid: pair with pair, single with single. */
    static void swap(OperatorContext context) {
        int one = Edits.randomServedRequest(context);
        if (one == Draft.NONE) {
            return;
        }
        StopTable table = context.problem.stops;
        int vehicle = context.draft.vehicleOf(one);
        for (int other : Edits.shuffled(context, context.freeRequests(vehicle).toArray())) {
            if (other != one && table.isPair(other) == table.isPair(one)) {
                int[] stops = swapped(context.draft.route(vehicle).stops(), one, other);
                if (DraftEdits.isValid(context, context.draft.route(vehicle), stops)) {
                    context.draft.assign(vehicle, stops);
                    return;
                }
            }
        }
    }

    private static int[] swapped(int[] stops, int one, int other) {
        int shift = StopTable.first(other) - StopTable.first(one);
        for (int i = 0; i < stops.length; i++) {
            if (StopTable.requestOf(stops[i]) == one) {
                stops[i] += shift;
            } else if (StopTable.requestOf(stops[i]) == other) {
                stops[i] -= shift;
            }
        }
        return stops;
    }

    /** Moves a random request to a random place in a random route, which may be its own. */
    static void move(OperatorContext context) {
        int request = Edits.randomServedRequest(context);
        Edits.allOrNothing(
                context.draft,
                () -> request != Draft.NONE
                        && context.draft.remove(request)
                        && RandomPlaces.intoAnyRoute(context, request));
    }
}
