package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;

final class LastInFirstOutRule extends RoutingRule {
    LastInFirstOutRule() {
        super(Rule.LAST_IN_FIRST_OUT, Stage.LOAD, "Last in first out", "lifo");
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return vehicle.isLastInFirstOut();
    }

    @Override
    public RouteSummary summary(Vehicle vehicle) {
        return new Stack();
    }

    @Override
    long excessAt(TimedRoute route, int stop) {
        Itinerary itinerary = route.itinerary;
        if (!appliesTo(itinerary.vehicle()) || itinerary.stops[stop].kind() != Stop.Kind.DELIVERY) {
            return 0;
        }
        int pickup = itinerary.partnerOf(stop);
        for (int later = pickup + 1; pickup >= 0 && later < stop; later++) {
            if (itinerary.stops[later].kind() == Stop.Kind.PICKUP && itinerary.partnerOf(later) > stop) {
                return 1;
            }
        }
        return 0;
    }

    @Override
    public String describe(Violation violation, Wording words) {
        return "unloads " + words.stop(violation) + " from behind a shipment that came aboard later";
    }

    /** A pair fits between two gaps exactly if the same pair is on top in both. */
    private static final class Stack implements RouteSummary {
        /** By gap: the position of the last pickup whose goods are aboard, or zero. */
        private int[] top = new int[0];

        @Override
        public long rebuild(RouteView route) {
            if (top.length <= route.size()) {
                top = new int[2 * route.size() + 1];
            }
            for (int position = 1; position <= route.size(); position++) {
                Stop stop = route.taskAt(position);
                int before = top[position - 1];
                if (stop.kind() != Stop.Kind.DELIVERY) {
                    top[position] = stop.kind() == Stop.Kind.PICKUP ? position : before;
                } else if (before > 0 && route.taskAt(before).request().equals(stop.request())) {
                    top[position] = top[before - 1];
                } else {
                    return FORBIDDEN;
                }
            }
            return 0;
        }

        @Override
        public long price(RouteView route, Insertion insertion) {
            return top[insertion.firstGap] == top[insertion.lastGap] ? 0 : FORBIDDEN;
        }
    }
}
