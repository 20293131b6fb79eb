package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;

/** Consecutive stops of a route, cut into the units that moves rearrange. Positions count from its first stop. */
abstract class Stretch {
    final int[] stops;
    /** For each position, that of the request's other stop; its own if the stretch has no other. */
    final int[] partner;

    private final Legs legs;
    /** The locations of the stops, with the one before and the one after at the ends. */
    private final int[] places;

    /** The stops from one index of the route, inclusive, to another, exclusive. */
    Stretch(IndexedProblem problem, DraftRoute route, int from, int to) {
        stops = Arrays.copyOfRange(route.stops(), from, to);
        legs = route.kind.legs;
        int[] location = problem.stops.location;
        places = new int[stops.length + 2];
        places[0] = from == 0 ? route.kind.vehicle.start() : location[route.stopAt(from)];
        places[stops.length + 1] = to == route.size() ? route.kind.vehicle.end() : location[route.stopAt(to + 1)];
        partner = new int[stops.length];
        for (int position = 0; position < stops.length; position++) {
            places[position + 1] = location[stops[position]];
            partner[position] = position;
            if (StopTable.isDelivery(stops[position])) {
                linkToPickup(position);
            }
        }
    }

    abstract int units();

    /** False if reversing these units, the last exclusive, would put a delivery before its pickup. */
    abstract boolean mayReverse(int from, int to);

    /** The cost of the legs into, through and out of the stretch after the move. */
    abstract long legCost(Move move);

    /** The {@link Effort} of one {@link #legCost}. */
    abstract int effortOfPricing();

    /** The positions in their order after the move. The array is reused. */
    abstract int[] positionsAfter(Move move);

    /** Position -1 is what comes before the stretch, and its length is what comes after. */
    final long leg(int from, int to) {
        return legs.cost(places[from + 1], places[to + 1]);
    }

    private void linkToPickup(int delivery) {
        int pickup = StopTable.first(StopTable.requestOf(stops[delivery]));
        for (int position = delivery - 1; position >= 0; position--) {
            if (stops[position] == pickup) {
                partner[position] = delivery;
                partner[delivery] = position;
                return;
            }
        }
    }
}
