package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Stop;

/** Prices the times of a route that leaves as early as it can. It follows an insertion's delay until waiting has absorbed it. */
public abstract class DelaySummary implements RouteSummary {
    protected abstract long ofStart(Stop stop, long start);

    protected long ofEnd(long end) {
        return 0;
    }

    @Override
    public long rebuild(RouteView route) {
        long sum = ofPresentEnd(route);
        for (int position = 1; position <= route.size(); position++) {
            sum += ofStart(route.taskAt(position), route.earliestLeave(position) - route.workAt(position));
        }
        return sum;
    }

    @Override
    public long price(RouteView route, Insertion insertion) {
        return price(route, insertion, 0);
    }

    /** Adds to a price that is known so far. */
    protected final long price(RouteView route, Insertion insertion, long known) {
        long added = known;
        long time = route.earliestLeave(insertion.firstGap);
        for (int gap = insertion.firstGap; added < insertion.limit; gap++) {
            insertion.walked += 2;
            if (gap == insertion.firstGap) {
                time = Math.max(time + insertion.intoFirst, insertion.first.open());
                added += ofStart(insertion.first.stop(), time);
                time += insertion.first.work() + insertion.fromFirst;
            } else {
                time += gap == insertion.lastGap ? insertion.intoLast : route.travelTime(gap);
            }
            if (gap == insertion.lastGap && insertion.isPair) {
                time = Math.max(time, insertion.last.open());
                added += ofStart(insertion.last.stop(), time);
                time += insertion.last.work() + insertion.fromLast;
            }
            if (gap == route.size()) {
                return added + ofEnd(time) - ofPresentEnd(route);
            }
            long before = route.earliestLeave(gap + 1) - route.workAt(gap + 1);
            time = Math.max(time, route.openAt(gap + 1));
            if (time == before && gap >= insertion.lastGap) {
                break;
            }
            added += ofStart(route.taskAt(gap + 1), time) - ofStart(route.taskAt(gap + 1), before);
            time += route.workAt(gap + 1);
        }
        return added;
    }

    private long ofPresentEnd(RouteView route) {
        return route.size() == 0 ? 0 : ofEnd(route.earliestLeave(route.size()) + route.travelTime(route.size()));
    }
}
