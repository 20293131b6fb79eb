package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.ExactCheck;
import io.github.tandemsolver.engine.internal.plan.Trips;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.rule.Insertion;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.RouteSummary;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.random.RandomGenerator;

/**
 * Finds the cheapest valid gaps for a request in one route, checking each in constant time. What it finds is always
 * valid. It can overlook a place only where a detour is quicker or cheaper than the direct leg.
 */
public final class RouteScanner {
    /** Above the cost of any insertion, yet safe to add to. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    /** Longer routes that break a rule are not worth trying every pair of gaps on. */
    private static final int LONGEST_TO_MEND = 24;

    private final Draft draft;
    private final StopTable table;
    private final ExactCheck exact;
    private final Effort effort;
    private final RandomGenerator random;
    private final int dimensions;
    private final Insertion insertion = new Insertion();
    private double blinkRate;

    private long[] deliveryCost = new long[0];
    private long[] cheapestDeliveryFrom = new long[0];
    private long[] latestLeaveForDelivery = new long[0];

    /** What the request costs wherever it goes in the route. */
    private long base;

    private long best;
    private long lowerBound;
    private int firstGap;
    private int lastGap;

    public RouteScanner(Draft draft, RandomGenerator random) {
        this.draft = draft;
        table = draft.problem.stops;
        exact = draft.exact;
        effort = draft.effort;
        this.random = random;
        dimensions = table.dimensions;
    }

    /** The chance of passing over a place that would be the best so far. */
    public void blinkRate(double rate) {
        blinkRate = rate;
    }

    /** Whether the request fits for less than the limit. Mending a broken route counts as cheaper than anything else. */
    public boolean scan(DraftRoute route, int request, long limit) {
        VehicleKind kind = route.kind;
        base = route.size == 0 ? kind.fixedCost : 0;
        if (kind.costPerWorkTime != 0) {
            base += kind.costPerWorkTime
                    * (kind.work[StopTable.first(request)] + kind.work[StopTable.first(request) + 1]);
        }
        best = limit - base;
        lowerBound = best;
        firstGap = -1;
        if (route.admits(request) && draft.mayJoin(request, route.vehicle)) {
            if (!route.valid) {
                scanBroken(route, request);
            } else if (table.isPair(request)) {
                scanPair(route, request);
            } else if (route.trips != null) {
                scanTrips(route, route.trips, request);
            } else {
                scanSingle(route, request);
            }
        }
        best += base;
        lowerBound += base;
        return firstGap >= 0;
    }

    /** What the place found adds to the route's cost. */
    public long cost() {
        return best;
    }

    public int firstGap() {
        return firstGap;
    }

    public int lastGap() {
        return lastGap;
    }

    /** No place in the route scanned last is cheaper than this, whether or not it was passed over. */
    long lowerBound() {
        return lowerBound;
    }

    private void scanSingle(DraftRoute route, int request) {
        int stop = StopTable.first(request);
        int here = table.location[stop];
        long open = table.open[stop];
        long close = table.close[stop];
        long work = route.kind.work[stop];
        Legs legs = route.kind.legs;
        int from = route.firstGapOpenAt(open + work);
        int gap = from;
        for (; gap <= route.size && route.leave[gap] <= close; gap++) {
            int before = route.place[gap];
            int after = route.place[gap + 1];
            long cost = legs.costInto(before, here) + legs.cost(here, after) - route.gapCost[gap];
            if (cost < best) {
                long start = Math.max(open, route.leave[gap] + legs.timeInto(before, here));
                if (start <= close
                        && start + work + legs.time(here, after) <= route.latest[gap + 1]
                        && singleFits(route, gap, stop)) {
                    offer(route, request, gap, gap, cost);
                }
            }
        }
        effort.add(gap - from + 8);
    }

    private void scanTrips(DraftRoute route, Trips trips, int request) {
        int stop = StopTable.first(request);
        int from = route.firstGapOpenAt(table.open[stop] + route.kind.work[stop]);
        int gap = from;
        for (; gap <= route.size && route.leave[gap] <= table.close[stop]; gap++) {
            long cost = trips.price(stop, gap, best);
            if (cost < best && route.kind.needsEvaluator) {
                confirm(route, request, gap, gap);
            } else if (cost < best) {
                consider(route, gap, gap, cost, trips.newDuty());
            }
        }
        effort.add(5 * (gap - from) + 8);
    }

    private void scanPair(DraftRoute route, int request) {
        int pickup = StopTable.first(request);
        int delivery = pickup + 1;
        int here = table.location[pickup];
        int there = table.location[delivery];
        long open = table.open[pickup];
        long close = table.close[pickup];
        long[] work = route.kind.work;
        Legs legs = route.kind.legs;
        int deliveryEnd = -1;
        int from = route.firstGapOpenAt(open + work[pickup]);
        int gap = from;
        for (; gap <= route.size && route.leave[gap] <= close; gap++) {
            int before = route.place[gap];
            int after = route.place[gap + 1];
            long approach = legs.costInto(before, here) - route.gapCost[gap];
            long detour = approach + legs.cost(here, after);
            if (detour >= best) {
                continue;
            }
            long start = Math.max(open, route.leave[gap] + legs.timeInto(before, here));
            long leave = start + work[pickup];
            long arrival = leave + legs.time(here, after);
            if (start > close || (arrival > route.latest[gap + 1] && route.size > 0) || !pairFits(route, gap, pickup)) {
                continue;
            }
            long adjacent = approach + legs.cost(here, there) + legs.cost(there, after);
            if (adjacent < best) {
                long deliveryStart = Math.max(table.open[delivery], leave + legs.time(here, there));
                if (deliveryStart <= table.close[delivery]
                        && deliveryStart + work[delivery] + legs.time(there, after) <= route.latest[gap + 1]) {
                    offer(route, request, gap, gap, adjacent);
                }
            }
            if (deliveryEnd < 0) {
                deliveryEnd = priceDeliveries(route, delivery, gap + 1);
            }
            scanLaterDeliveries(route, request, gap, deliveryEnd, detour, arrival);
        }
        effort.add(gap - from + 8);
    }

    /** Carries the pickup's delay forward for as long as some later gap could still beat the best. */
    private void scanLaterDeliveries(DraftRoute route, int request, int pickupGap, int end, long detour, long arrival) {
        long[] work = route.kind.work;
        long time = arrival;
        int gap = pickupGap + 1;
        for (;
                gap < end
                        && detour + cheapestDeliveryFrom[gap] < best
                        && pairFits(route, gap, StopTable.first(request));
                gap++) {
            int stop = route.stop[gap];
            time = Math.max(time, table.open[stop]) + work[stop];
            if (detour + deliveryCost[gap] < best && time <= latestLeaveForDelivery[gap]) {
                offer(route, request, pickupGap, gap, detour + deliveryCost[gap]);
            }
            time += route.gapTime[gap];
        }
        effort.add(gap - pickupGap);
    }

    /** Prices the delivery alone in each gap, which no pickup before it changes. Returns the end of the usable gaps. */
    private int priceDeliveries(DraftRoute route, int delivery, int from) {
        if (deliveryCost.length <= route.size) {
            deliveryCost = new long[2 * route.size + 2];
            cheapestDeliveryFrom = new long[deliveryCost.length];
            latestLeaveForDelivery = new long[deliveryCost.length];
        }
        int there = table.location[delivery];
        long open = table.open[delivery];
        long close = table.close[delivery];
        long work = route.kind.work[delivery];
        Legs legs = route.kind.legs;
        int end = from;
        while (end <= route.size && route.leave[end] <= close) {
            end++;
        }
        long cheapest = UNLIMITED * 2;
        for (int gap = end - 1; gap >= from; gap--) {
            long cost = UNLIMITED * 2;
            if (route.latest[gap + 1] - work >= open) {
                int before = route.place[gap];
                int after = route.place[gap + 1];
                long latestStart = Math.min(close, route.latest[gap + 1] - legs.time(there, after) - work);
                long latestLeave = latestStart - legs.timeInto(before, there);
                if (latestStart >= open && route.leave[gap] <= latestLeave) {
                    cost = legs.costInto(before, there) + legs.cost(there, after) - route.gapCost[gap];
                    cheapest = Math.min(cheapest, cost);
                    latestLeaveForDelivery[gap] = latestLeave;
                }
            }
            deliveryCost[gap] = cost;
            cheapestDeliveryFrom[gap] = cheapest;
        }
        effort.add(end - from + 4);
        return end;
    }

    private void scanBroken(DraftRoute route, int request) {
        for (int first = route.kind.pinned; route.size <= LONGEST_TO_MEND && first <= route.size; first++) {
            for (int last = first; last <= (table.isPair(request) ? route.size : first); last++) {
                if (exact.allows(route, request, first, last)) {
                    consider(route, first, last, exact.cost() - route.cost - UNLIMITED, exact.duty());
                }
            }
        }
    }

    private boolean pairFits(DraftRoute route, int gap, int pickup) {
        if (dimensions == 1) {
            return table.change[pickup] <= route.room[gap];
        }
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (table.change[pickup * dimensions + dimension] > route.room[gap * dimensions + dimension]) {
                return false;
            }
        }
        return true;
    }

    private boolean singleFits(DraftRoute route, int gap, int stop) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            long delivered = table.atStart[stop * dimensions + dimension];
            long pickedUp = delivered + table.change[stop * dimensions + dimension];
            if (delivered > route.roomBefore[gap * dimensions + dimension]
                    || pickedUp > route.roomAfter[gap * dimensions + dimension]) {
                return false;
            }
        }
        return true;
    }

    private void offer(DraftRoute route, int request, int first, int last, long detour) {
        VehicleKind kind = route.kind;
        long cost = detour;
        if (kind.hasSummaries) {
            long added = route.price(describe(route, request, first, last, best - detour + route.unsummarisedCost));
            effort.add(insertion.walked);
            if (added >= RouteSummary.FORBIDDEN || detour + added - route.unsummarisedCost >= best) {
                return;
            }
            cost += added;
        }
        if (!kind.needsExactCheck) {
            consider(route, first, last, cost, insertion.duty);
        } else if (kind.needsEvaluator || route.trips != null) {
            confirm(route, request, first, last);
        } else if (exact.keepsOwnRule(route, request, first, last)) {
            consider(route, first, last, cost + exact.addedExtraCost(route), insertion.duty);
        }
    }

    private void confirm(DraftRoute route, int request, int first, int last) {
        if (exact.allows(route, request, first, last)) {
            consider(route, first, last, exact.cost() - route.cost - base, exact.duty());
        }
    }

    private Insertion describe(DraftRoute route, int request, int first, int last, long limit) {
        Legs legs = route.kind.legs;
        int here = table.location[StopTable.first(request)];
        int there = table.location[table.last(request)];
        insertion.request = request;
        insertion.limit = limit;
        insertion.walked = 4;
        insertion.isPair = table.isPair(request);
        insertion.first = route.kind.tasks[StopTable.first(request)];
        insertion.last = route.kind.tasks[table.last(request)];
        insertion.firstGap = first;
        insertion.lastGap = last;
        insertion.intoFirst = legs.timeInto(route.place[first], here);
        insertion.fromFirst = legs.time(here, insertion.isPair && first == last ? there : route.place[first + 1]);
        if (insertion.isPair) {
            insertion.intoLast = first == last ? insertion.fromFirst : legs.timeInto(route.place[last], there);
            insertion.fromLast = legs.time(there, route.place[last + 1]);
        }
        return insertion;
    }

    private void consider(DraftRoute route, int first, int last, long ownCost, long duty) {
        // The bound must outlast changes to the other routes, on which the longest duty depends.
        lowerBound = Math.min(lowerBound, ownCost);
        long cost = !draft.problem.pricesLongestDuty
                ? ownCost
                : ownCost
                        + Math.max(
                                0,
                                Prices.LONGEST_DUTY.of(route.kind.vehicle, duty)
                                        - draft.totals().longestDutyCost());
        if (cost < best && (blinkRate == 0 || random.nextDouble() >= blinkRate)) {
            best = cost;
            firstGap = first;
            lastGap = last;
        }
    }
}
