package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.Penalties;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.rule.Insertion;
import io.github.tandemsolver.engine.internal.rule.RouteSummary;
import io.github.tandemsolver.engine.internal.rule.RouteView;
import org.jspecify.annotations.Nullable;

/** Prices one route's overload and lateness, in a problem that has {@link Penalties} for them. */
final class PenaltySummary implements RouteSummary {
    /** Leaves room to add up all routes. */
    private static final double HIGHEST = 1L << 48;

    private final DraftRoute route;
    private final StopTable table;
    private final Penalties penalties;
    private final Amount capacity;
    private final long shiftEnd;
    private double ofLoads;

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
        double sum = ofLoads + ofEnd();
        for (int position = 1; position <= route.size; position++) {
            sum += ofLeaving(route.stop[position], route.leave[position]);
        }
        return rounded(sum);
    }

    @Override
    public long price(RouteView view, Insertion insertion) {
        int first = StopTable.first(insertion.request);
        Legs legs = route.kind.legs;
        double added = ofLoads(insertion) - ofLoads;
        long time = route.leave[insertion.firstGap];
        for (int gap = insertion.firstGap; added < (double) insertion.limit; gap++) {
            int from = route.place[gap];
            insertion.walked += 2;
            if (gap == insertion.firstGap) {
                time = leave(first, time + legs.timeInto(from, insertion.firstLocation));
                added += ofLeaving(first, time);
                from = insertion.firstLocation;
            }
            if (gap == insertion.lastGap && insertion.isPair) {
                time = leave(first + 1, time + legs.timeInto(from, insertion.lastLocation));
                added += ofLeaving(first + 1, time);
                from = insertion.lastLocation;
            }
            time += gap == insertion.firstGap || gap == insertion.lastGap
                    ? legs.time(from, route.place[gap + 1])
                    : route.gapTime[gap];
            if (gap == route.size) {
                added += ofEnding(time) - ofEnd();
                break;
            }
            int next = route.stop[gap + 1];
            time = leave(next, time);
            if (time == route.leave[gap + 1] && gap >= insertion.lastGap) {
                break;
            }
            added += ofLeaving(next, time) - ofLeaving(next, route.leave[gap + 1]);
        }
        return rounded(added);
    }

    private long leave(int stop, long arrival) {
        return Math.max(arrival, table.open[stop]) + route.kind.work[stop];
    }

    private double ofLeaving(int stop, long time) {
        long late = time - route.kind.work[stop] - table.due[stop];
        return late > 0 ? penalties.lateStop() + penalties.lateness() * (double) late : 0;
    }

    private double ofEnd() {
        return route.size == 0 ? 0 : ofEnding(route.leave[route.size] + route.gapTime[route.size]);
    }

    private double ofEnding(long time) {
        return penalties.shiftOverrun() * (double) Math.max(0, time - shiftEnd);
    }

    private double ofLoads(@Nullable Insertion insertion) {
        double sum = 0;
        for (int dimension = 0; dimension < capacity.dimensions(); dimension++) {
            // The kind's own capacity is boundless, so the route's room is too large by this much.
            long surplus = route.kind.capacity[dimension] - capacity.get(dimension);
            int entry = insertion == null ? 0 : StopTable.first(insertion.request) * table.dimensions + dimension;
            long before = insertion == null ? 0 : table.atStart[entry];
            long aboard = insertion == null ? 0 : before + table.change[entry];
            if (insertion != null && !insertion.isPair && penalties.overload() == 0) {
                int at = insertion.firstGap * table.dimensions + dimension;
                sum += penalties.peakOverload()
                        * (double) Math.max(
                                0, surplus + Math.max(before - route.roomBefore[at], aboard - route.roomAfter[at]));
            } else if (insertion == null) {
                sum += ofLoads(dimension, surplus, -1, -1, 0, 0);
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
        return sum;
    }

    /** With one amount more aboard up to the first gap, and another from there to the last. */
    private double ofLoads(int dimension, long surplus, int firstGap, int lastGap, long before, long aboard) {
        long peak = 0;
        long afterStops = 0;
        for (int gap = 0; gap <= route.size; gap++) {
            long excess = surplus - route.room[gap * table.dimensions + dimension];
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
