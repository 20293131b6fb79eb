package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.internal.problem.Penalties;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.rule.DelaySummary;
import io.github.tandemsolver.engine.internal.rule.Insertion;
import io.github.tandemsolver.engine.internal.rule.RouteView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prices one route's overload and lateness, in a problem that has {@link Penalties} for them. */
final class PenaltySummary extends DelaySummary {
    /** Leaves room to add up all stops. */
    private static final double HIGHEST = 1L << 44;

    private final DraftRoute route;
    private final StopTable table;
    private final Penalties penalties;
    private final Amount capacity;
    private final long shiftEnd;
    private long ofLoads;

    PenaltySummary(DraftRoute route, StopTable table, Penalties penalties) {
        this.route = route;
        this.table = table;
        this.penalties = penalties;
        capacity = route.kind.vehicle.capacity();
        shiftEnd = route.kind.vehicle.shift().close();
    }

    @Override
    public long rebuild(RouteView view) {
        ofLoads = ofLoads(null);
        return ofLoads + super.rebuild(view);
    }

    @Override
    public long price(RouteView view, Insertion insertion) {
        return price(view, insertion, ofLoads(insertion) - ofLoads);
    }

    @Override
    protected long ofStart(Stop stop, long start) {
        List<TimeWindow> windows = stop.windows();
        long late = start - windows.get(windows.size() - 1).close();
        return late > 0 ? rounded(penalties.lateStop() + penalties.lateness() * (double) late) : 0;
    }

    @Override
    protected long ofEnd(long end) {
        return rounded(penalties.shiftOverrun() * (double) Math.max(0, end - shiftEnd));
    }

    private long ofLoads(@Nullable Insertion insertion) {
        double sum = 0;
        for (int dimension = 0; dimension < capacity.dimensions(); dimension++) {
            // The kind's own capacity is boundless, so the route's room is too large by this much.
            long surplus = route.kind.capacity[dimension] - capacity.get(dimension);
            if (insertion == null) {
                sum += ofLoads(dimension, surplus, -1, -1, 0, 0);
                continue;
            }
            int entry = StopTable.first(insertion.request) * table.dimensions + dimension;
            long before = table.atStart[entry];
            long aboard = before + table.change[entry];
            if (!insertion.isPair && penalties.overload() == 0) {
                int at = insertion.firstGap * table.dimensions + dimension;
                sum += penalties.peakOverload()
                        * (double) Math.max(
                                0,
                                surplus
                                        + Math.max(
                                                before - route.loads.roomBefore[at],
                                                aboard - route.loads.roomAfter[at]));
            } else {
                insertion.walked += route.size;
                sum += ofLoads(
                        dimension,
                        surplus,
                        insertion.firstGap,
                        insertion.isPair ? insertion.lastGap : route.size + 1,
                        before,
                        aboard);
            }
        }
        return rounded(sum);
    }

    /** With one amount more aboard up to the first gap, and another from there to the last. */
    private double ofLoads(int dimension, long surplus, int firstGap, int lastGap, long before, long aboard) {
        long peak = 0;
        long afterStops = 0;
        for (int gap = 0; gap <= route.size; gap++) {
            long excess = surplus - route.loads.room[gap * table.dimensions + dimension];
            long entering = Math.max(0, excess + (gap <= firstGap ? before : gap <= lastGap ? aboard : 0));
            long afterFirst = gap == firstGap ? Math.max(0, excess + aboard) : 0;
            long afterLast = gap == lastGap ? Math.max(0, excess) : 0;
            peak = Math.max(peak, Math.max(entering, afterFirst));
            afterStops += (gap == 0 ? 0 : entering) + afterFirst + afterLast;
        }
        return penalties.peakOverload() * (double) peak + penalties.overload() * (double) afterStops;
    }

    private static long rounded(double price) {
        return Math.round(Math.min(HIGHEST, price));
    }
}
