package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.Workshop;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.IntList;
import io.github.tandemsolver.engine.internal.plan.RouteScanner;

/** Inserts unserved requests at random places. The paper takes any place and judges later; these are all valid. */
final class RandomPlaces {
    /** Under tight windows few places are valid, and trying them all takes cubic time. */
    private static final int DRAWS = 20;

    private RandomPlaces() {}

    /** Inserts into a route, or else opens one. With no vehicle left for it, the request stays unserved. */
    static void serve(Workshop shop, int request) {
        if (!intoAnyRoute(shop, request)) {
            shop.openRoute(request);
        }
    }

    /** Inserts into a random one of the routes that have a place, and tells whether there is one. */
    static boolean intoAnyRoute(Workshop shop, int request) {
        IntList vehicles = IntList.of(shop.draft.used().toArray());
        shop.draft.effort.add(vehicles.size());
        while (!vehicles.isEmpty()) {
            if (intoRoute(shop, request, vehicles.swapRemove(shop.random.nextInt(vehicles.size())))) {
                return true;
            }
        }
        return false;
    }

    /** Takes the first valid one of some random places, or else the cheapest. Tells whether there is a place. */
    static boolean intoRoute(Workshop shop, int request, int vehicle) {
        DraftRoute route = shop.draft.route(vehicle);
        if (!shop.scanner.scan(route, request, RouteScanner.UNLIMITED)) {
            return false;
        }
        for (int draw = 0; draw < DRAWS; draw++) {
            int one = shop.random.nextInt(route.kind.pinned, route.size() + 1);
            int other =
                    shop.problem.stops.isPair(request) ? shop.random.nextInt(route.kind.pinned, route.size() + 1) : one;
            if (intoGaps(shop, request, vehicle, Math.min(one, other), Math.max(one, other))) {
                return true;
            }
        }
        return shop.insertInto(request, vehicle);
    }

    /** Inserts into these gaps if that is valid, and tells whether it is. A single stop goes into the first. */
    static boolean intoGaps(Workshop shop, int request, int vehicle, int firstGap, int lastGap) {
        DraftRoute route = shop.draft.route(vehicle);
        boolean valid = DraftEdits.isValid(shop, route, DraftEdits.stopsWith(shop, route, request, firstGap, lastGap));
        if (valid) {
            shop.draft.insert(request, vehicle, firstGap, lastGap);
        }
        return valid;
    }
}
