package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Trips;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;

/** Looks through a valid route's gaps for a single stop. */
final class SingleScan {
    private final StopTable table;
    private final Effort effort;
    private final CheapestPlace best;
    private long[] detours = new long[0];

    SingleScan(Draft draft, CheapestPlace best) {
        table = draft.problem.stops;
        effort = draft.effort;
        this.best = best;
    }

    void scan(DraftRoute route, int request) {
        int stop = StopTable.first(request);
        if (!route.loads.mayTake(stop)) {
            effort.add(2);
            return;
        }
        int from = route.kind.pinned;
        int end = route.size + 1;
        if (route.kind.isTimed) {
            from = route.firstGapOpenAt(table.open[stop] + route.kind.work[stop]);
            end = route.firstGapLeftAfter(table.close[stop], from);
        }
        effort.add(route.kind.isTimed ? end - from + 8 : (end - from) / 3 + 4);
        if (route.trips != null) {
            scanTrips(route, route.trips, request, from, end);
        } else if (from < end) {
            scanGaps(route, request, from, end);
        }
    }

    /** The shortest detour is tried first, because it mostly rules out all others. */
    private void scanGaps(DraftRoute route, int request, int from, int end) {
        if (detours.length < end) {
            detours = new long[2 * end];
        }
        int shortest = route.kind.legs.priceDetours(
                table.location[StopTable.first(request)], route.place, route.gapCost, from, end, detours);
        for (int gap = from - 1; gap < end && detours[shortest] < best.cost; gap++) {
            int tried = gap < from ? shortest : gap;
            if (gap != shortest && detours[tried] < best.cost && fits(route, StopTable.first(request), tried)) {
                best.offer(route, request, tried, tried, detours[tried]);
            }
        }
    }

    private boolean fits(DraftRoute route, int stop, int gap) {
        if (route.kind.isTimed) {
            Legs legs = route.kind.legs;
            int here = table.location[stop];
            long start = Math.max(table.open[stop], route.leave[gap] + legs.timeInto(route.place[gap], here));
            if (start > table.close[stop]
                    || start + route.kind.work[stop] + legs.time(here, route.place[gap + 1]) > route.latest[gap + 1]) {
                return false;
            }
        }
        return route.loads.singleFits(gap, stop);
    }

    private void scanTrips(DraftRoute route, Trips trips, int request, int from, int end) {
        for (int gap = from; gap < end; gap++) {
            long cost = trips.price(StopTable.first(request), gap, best.cost);
            if (cost < best.cost && route.kind.needsEvaluator) {
                best.confirm(route, request, gap, gap);
            } else if (cost < best.cost) {
                best.consider(route, gap, gap, cost, trips.newDuty());
            }
        }
        effort.add(5 * (end - from));
    }
}
