package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;

/**
 * What a visit to one stop costs in the gaps of a route, and a list of the gaps that are worth a closer look. The list is
 * narrowed down without branches, because the processor would mispredict most of them.
 */
final class Detours {
    private final StopTable table;

    /** By gap. */
    long[] cost = new long[0];

    /** In the order of the route. */
    int[] gaps = new int[0];

    int count;

    Detours(StopTable table) {
        this.table = table;
    }

    /** Prices the gaps from {@code first} to before {@code end}, and lists those that cost less than the limit. */
    void price(DraftRoute route, int stop, int first, int end, long limit) {
        if (cost.length < end) {
            cost = new long[2 * end];
            gaps = new int[cost.length];
        }
        count = route.kind.legs.priceDetours(
                table.location[stop], route.place, route.gapCost, first, end, limit, cost, gaps);
    }

    /** Keeps the gaps in which the visit is on time, and leaves the rest of the route so. */
    void keepTimely(DraftRoute route, int stop) {
        Legs legs = route.kind.legs;
        int here = table.location[stop];
        long open = table.open[stop];
        long close = table.close[stop];
        long work = route.kind.work[stop];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int gap = gaps[i];
            long arrival = route.leave[gap] + legs.timeInto(route.place[gap], here);
            long latestStart = route.latest[gap + 1] - work - legs.time(here, route.place[gap + 1]);
            long anyExcess = (close - arrival) | (latestStart - arrival) | (latestStart - open) | (close - open);
            gaps[kept] = gap;
            kept += (int) (~anyExcess >>> 63);
        }
        count = kept;
    }

    /** The list must not be empty. */
    int cheapestGap() {
        int cheapest = gaps[0];
        long least = cost[cheapest];
        for (int i = 1; i < count; i++) {
            long change = cost[gaps[i]] - least;
            long isCheaper = change >> 63;
            least += change & isCheaper;
            cheapest += (gaps[i] - cheapest) & (int) isCheaper;
        }
        return cheapest;
    }
}
