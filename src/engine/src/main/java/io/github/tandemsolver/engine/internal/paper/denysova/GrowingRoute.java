package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.collection.Sequences;
import io.github.tandemsolver.engine.internal.insertion.SequenceCheck;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A route of the draft that is decided stop by stop. After the decided stops come the deliveries that it still owes, in
 * some valid order, so the route is complete at all times and never takes a pickup that it cannot deliver.
 */
final class GrowingRoute {
    private final OperatorContext context;
    private final DraftRoute route;
    private int decided;

    /** The pinned stops are decided already, or else the first. */
    GrowingRoute(OperatorContext context, int vehicle) {
        this.context = context;
        route = context.draft.route(vehicle);
        decided = Math.max(1, route.kind.pinned);
    }

    int lastStop() {
        return route.stopAt(decided);
    }

    long distanceTo(int stop) {
        int[] location = context.problem.stops.location;
        return route.kind.vehicle.distance(location[lastStop()], location[stop]);
    }

    /** The deliveries owed, and the first stops of the unserved requests. */
    IntList candidates() {
        IntList stops = IntList.of(Arrays.copyOfRange(route.stops(), decided, route.size()));
        IndexSet unserved = context.draft.unserved();
        for (int i = 0; i < unserved.size(); i++) {
            stops.add(StopTable.first(unserved.get(i)));
        }
        return stops;
    }

    /** Goes on to the most attractive of the stops that can come next, and tells whether there is one. */
    boolean extend(IntList stops, IntToDoubleFunction attraction) {
        int[] chosen = null;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < stops.size(); i++) {
            double value = attraction.applyAsDouble(stops.get(i));
            int[] order = value > highest ? withNext(stops.get(i)) : null;
            if (order != null) {
                chosen = order;
                highest = value;
            }
        }
        context.draft.effort.add(2 * stops.size() + 10);
        if (chosen != null) {
            context.draft.assign(route.vehicle, chosen);
            decided++;
        }
        return chosen != null;
    }

    private int @Nullable [] withNext(int stop) {
        int request = StopTable.requestOf(stop);
        if (!StopTable.isDelivery(stop)) {
            return context.draft.unserved().contains(request) ? withNewRequest(request) : null;
        }
        if (context.draft.vehicleOf(request) != route.vehicle || route.positionOf(stop) <= decided) {
            return null;
        }
        int[] order = route.stops();
        Sequences.move(order, route.positionOf(stop) - 1, decided);
        return DraftEdits.isValid(context, route, order) ? order : null;
    }

    /** A delivery takes its cheapest place among those owed. */
    private int @Nullable [] withNewRequest(int request) {
        int[] cheapest = null;
        long least = SequenceCheck.REJECTED;
        int lastGap = context.problem.stops.isPair(request) ? route.size() : decided;
        for (int gap = decided; gap <= lastGap; gap++) {
            int[] order = DraftEdits.stopsWith(context, route, request, decided, gap);
            long cost = context.sequences.cost(route, order, least);
            if (cost < least) {
                cheapest = order;
                least = cost;
            }
        }
        return cheapest;
    }
}
