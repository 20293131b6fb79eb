package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.StopTable;

/** Prices another order of a route's stops, without changing the route. Allocates nothing. */
public final class SequenceCheck {
    /** The cost of an order that is invalid or too dear. */
    public static final long REJECTED = Long.MAX_VALUE;

    private final Draft draft;
    private final StopTable table;
    private final DraftRoute[] trials;
    private final long[] pickedUpIn;
    private long trial;

    public SequenceCheck(Draft draft) {
        this.draft = draft;
        table = draft.problem.stops;
        trials = new DraftRoute[draft.problem.kinds.size()];
        pickedUpIn = new long[draft.problem.requestCount];
    }

    /** The route's cost in this order if that keeps pins, precedence and all rules, and is below the limit. */
    public long cost(DraftRoute route, int[] stops, long limit) {
        if (!isOrderly(route, stops)) {
            return REJECTED;
        }
        if (trials[route.kind.index] == null) {
            trials[route.kind.index] = new DraftRoute(draft.problem, route.vehicle);
        }
        DraftRoute reordered = trials[route.kind.index];
        reordered.assign(stops, stops.length);
        draft.effort.add(stops.length);
        // The summaries never overstate a cost, so only promising orders reach the exact check.
        if (reordered.valid && reordered.cost < limit && route.kind.needsExactCheck) {
            draft.exact.judge(reordered);
        }
        return reordered.valid && reordered.cost < limit ? reordered.cost : REJECTED;
    }

    private boolean isOrderly(DraftRoute route, int[] stops) {
        trial++;
        draft.effort.add(2 + stops.length / 4);
        long earliest = 0;
        for (int i = 0; i < stops.length; i++) {
            int stop = stops[i];
            earliest = Math.max(earliest, table.open[stop]);
            if (earliest > table.close[stop]
                    || (i < route.kind.pinned && stop != route.stop[i + 1])
                    || (StopTable.isDelivery(stop) && pickedUpIn[StopTable.requestOf(stop)] != trial)) {
                return false;
            }
            pickedUpIn[StopTable.requestOf(stop)] = trial;
        }
        return true;
    }
}
