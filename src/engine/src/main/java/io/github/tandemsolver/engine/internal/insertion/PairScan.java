package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.collection.Branchless;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;

/** Looks through a valid route's pairs of gaps for a pickup and its delivery. */
final class PairScan {
    private static final long NO_PLACE = 2 * RouteScanner.UNLIMITED;

    private final StopTable table;
    private final Effort effort;
    private final CheapestPlace best;
    private final Detours pickups;
    private final Detours deliveries;
    private long[] cheapestDeliveryFrom = new long[0];

    PairScan(Draft draft, CheapestPlace best) {
        table = draft.problem.stops;
        effort = draft.effort;
        this.best = best;
        pickups = new Detours(table);
        deliveries = new Detours(table);
    }

    void scan(DraftRoute route, int request) {
        int pickup = StopTable.first(request);
        int here = table.location[pickup];
        long open = table.open[pickup];
        long close = table.close[pickup];
        long work = route.kind.work[pickup];
        int from = route.firstGapOpenAt(open + work);
        int end = route.firstGapLeftAfter(close, from);
        effort.add(end - from + 8);
        if (from == end) {
            return;
        }
        pickups.price(route, pickup, from, end, best.cost);
        // An idle vehicle need not be able to drive from the pickup straight to its end.
        if (route.size > 0) {
            pickups.keepTimely(route, pickup);
        }
        Legs legs = route.kind.legs;
        int deliveryEnd = -1;
        for (int i = 0; i < pickups.count; i++) {
            int gap = pickups.gaps[i];
            long start = Math.max(open, route.leave[gap] + legs.timeInto(route.place[gap], here));
            if (pickups.cost[gap] >= best.cost || start > close || !route.loads.pairFits(gap, pickup)) {
                continue;
            }
            long arrival = start + work + legs.time(here, route.place[gap + 1]);
            tryAdjacent(route, request, gap, start + work);
            if (deliveryEnd < 0) {
                deliveryEnd = priceDeliveries(route, pickup + 1, gap + 1);
            }
            scanLaterDeliveries(route, request, gap, deliveryEnd, arrival);
        }
    }

    private void tryAdjacent(DraftRoute route, int request, int gap, long pickupEnd) {
        int delivery = StopTable.first(request) + 1;
        long latestStart = route.latest[gap + 1] - route.kind.work[delivery];
        if (table.open[delivery] > latestStart) {
            return;
        }
        Legs legs = route.kind.legs;
        int here = table.location[delivery - 1];
        int there = table.location[delivery];
        int after = route.place[gap + 1];
        long detour = pickups.cost[gap] - legs.cost(here, after) + legs.cost(here, there) + legs.cost(there, after);
        if (detour < best.cost) {
            long start = Math.max(table.open[delivery], pickupEnd + legs.time(here, there));
            if (start <= table.close[delivery] && start + legs.time(there, after) <= latestStart) {
                best.offer(route, request, gap, gap, detour);
            }
        }
    }

    /** Carries the pickup's delay forward for as long as some later gap could still beat the best. */
    private void scanLaterDeliveries(DraftRoute route, int request, int pickupGap, int end, long arrival) {
        int pickup = StopTable.first(request);
        long detour = pickups.cost[pickupGap];
        long time = arrival;
        int gap = pickupGap + 1;
        for (;
                gap < end && detour + cheapestDeliveryFrom[gap] < best.cost && route.loads.pairFits(gap, pickup);
                gap++) {
            int stop = route.stop[gap];
            time = Math.max(time, table.open[stop]) + route.kind.work[stop];
            if (detour + deliveries.cost[gap] < best.cost && isOnTime(route, pickup + 1, gap, time)) {
                best.offer(route, request, pickupGap, gap, detour + deliveries.cost[gap]);
            }
            time += route.gapTime[gap];
        }
        effort.add(gap - pickupGap);
    }

    private boolean isOnTime(DraftRoute route, int delivery, int gap, long leave) {
        Legs legs = route.kind.legs;
        int there = table.location[delivery];
        long start = Math.max(table.open[delivery], leave + legs.timeInto(route.place[gap], there));
        return start <= table.close[delivery]
                && start + route.kind.work[delivery] + legs.time(there, route.place[gap + 1]) <= route.latest[gap + 1];
    }

    /** Prices the delivery alone in each gap, which no pickup before it changes. Returns the end of the usable gaps. */
    private int priceDeliveries(DraftRoute route, int delivery, int from) {
        int end = route.firstGapLeftAfter(table.close[delivery], from);
        long earliestEnd = table.open[delivery] + route.kind.work[delivery];
        int first = from;
        while (first < end && route.latest[first + 1] < earliestEnd) {
            first++;
        }
        effort.add(end - from + 4);
        if (first == end) {
            return from;
        }
        deliveries.price(route, delivery, first, end, NO_PLACE);
        if (cheapestDeliveryFrom.length < end) {
            cheapestDeliveryFrom = new long[2 * end];
        }
        long cheapest = NO_PLACE;
        for (int gap = end - 1; gap >= first; gap--) {
            cheapest = Branchless.min(cheapest, deliveries.cost[gap]);
            cheapestDeliveryFrom[gap] = cheapest;
        }
        for (int gap = from; gap < first; gap++) {
            deliveries.cost[gap] = NO_PLACE;
            cheapestDeliveryFrom[gap] = cheapest;
        }
        return end;
    }
}
