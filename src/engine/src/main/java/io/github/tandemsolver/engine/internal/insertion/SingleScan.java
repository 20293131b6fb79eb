package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Trips;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;

/** Looks through a valid route's gaps for a single stop. */
final class SingleScan {
    private final StopTable table;
    private final Effort effort;
    private final CheapestPlace best;
    private final Detours detours;

    SingleScan(Draft draft, CheapestPlace best) {
        table = draft.problem.stops;
        effort = draft.effort;
        this.best = best;
        detours = new Detours(table);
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
        int stop = StopTable.first(request);
        detours.price(route, stop, from, end, best.cost);
        if (route.kind.isTimed) {
            detours.keepTimely(route, stop);
        }
        if (detours.count == 0) {
            return;
        }
        int shortest = detours.cheapestGap();
        for (int i = -1; i < detours.count && detours.cost[shortest] < best.cost; i++) {
            int gap = i < 0 ? shortest : detours.gaps[i];
            if ((i < 0 || gap != shortest) && detours.cost[gap] < best.cost && route.loads.singleFits(gap, stop)) {
                best.offer(route, request, gap, gap, detours.cost[gap]);
            }
        }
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
