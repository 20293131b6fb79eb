package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import java.util.Arrays;

/** Refuses an insertion that makes a ride too long even without waiting, as in Gschwind and Drexl (2019). */
final class RideSummary implements RouteSummary {
    /** By position: the time from the departure to leaving it, without waiting. */
    private long[] elapsed = new long[0];

    /** By gap: how much longer the tightest ride across it may get. */
    private long[] spare = new long[0];

    @Override
    public long rebuild(RouteView route) {
        if (elapsed.length <= route.size()) {
            elapsed = new long[2 * route.size() + 1];
            spare = new long[elapsed.length];
        }
        Arrays.fill(spare, 0, route.size() + 1, Request.NO_LIMIT);
        for (int position = 1; position <= route.size(); position++) {
            long arrival = elapsed[position - 1] + route.travelTime(position - 1);
            elapsed[position] = arrival + route.workAt(position);
            Stop stop = route.taskAt(position);
            if (stop.kind() == Stop.Kind.DELIVERY && stop.request().maxRideTime() != Request.NO_LIMIT) {
                int pickup = position - 1;
                while (pickup > 1 && !route.taskAt(pickup).request().equals(stop.request())) {
                    pickup--;
                }
                long left = stop.request().maxRideTime() - (arrival - elapsed[pickup]);
                if (left < 0) {
                    return FORBIDDEN;
                }
                for (int gap = pickup; gap < position; gap++) {
                    spare[gap] = Math.min(spare[gap], left);
                }
            }
        }
        return 0;
    }

    @Override
    public long price(RouteView route, Insertion insertion) {
        int first = insertion.firstGap;
        int last = insertion.lastGap;
        long limit = insertion.first.stop().request().maxRideTime();
        long added = insertion.intoFirst + insertion.first.work() + insertion.fromFirst - route.travelTime(first);
        if (!insertion.isPair) {
            return added > spare[first] ? FORBIDDEN : 0;
        }
        if (first == last) {
            return insertion.fromFirst > limit || added + insertion.last.work() + insertion.fromLast > spare[first]
                    ? FORBIDDEN
                    : 0;
        }
        long ride = insertion.fromFirst + elapsed[last] - elapsed[first] - route.travelTime(first) + insertion.intoLast;
        long addedLater = insertion.intoLast + insertion.last.work() + insertion.fromLast - route.travelTime(last);
        // A detour that is quicker than the direct leg could make up for the other one.
        return ride > limit
                        || added + Math.min(0, addedLater) > spare[first]
                        || addedLater + Math.min(0, added) > spare[last]
                ? FORBIDDEN
                : 0;
    }
}
