package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.Arrays;

/**
 * Refuses in constant time an insertion that makes a ride too long without waiting, or that leaves no start between the
 * earliest and latest that the rides allow (Gschwind and Drexl, 2019). One pass over the route confirms the few others.
 * The duty is one more ride, from the departure to the end.
 */
final class RideSummary implements RouteSummary {
    private final long maxDuration;
    private final RideTimes times = new RideTimes();
    private final RideTimes trial = new RideTimes();

    /** By position: the time from the departure to its start, without waiting. */
    private long[] elapsed = new long[0];

    /** By gap: how much longer the tightest ride across it may get. */
    private long[] spare = new long[0];

    RideSummary(Vehicle vehicle) {
        maxDuration = vehicle.maxDuration();
    }

    @Override
    public long rebuild(RouteView route) {
        int size = route.size();
        if (elapsed.length < size + 2) {
            elapsed = new long[2 * size + 2];
            spare = new long[elapsed.length];
        }
        Arrays.fill(spare, 0, size + 1, Request.NO_LIMIT);
        times.clear(size + 2);
        times.add(0, route.earliestLeave(0), Request.NO_LIMIT, RideTimes.NO_ORIGIN, 0);
        long work = 0;
        for (int position = 1; position <= size; position++) {
            long lead = work + route.travelTime(position - 1);
            elapsed[position] = elapsed[position - 1] + lead;
            work = route.workAt(position);
            int pickup = route.pickupBefore(position);
            long limit = pickup < 0
                    ? Request.NO_LIMIT
                    : route.taskAt(position).request().maxRideTime();
            boolean isLimited = limit != Request.NO_LIMIT;
            long span = isLimited ? limit + route.workAt(pickup) : 0;
            times.add(
                    lead,
                    route.openAt(position),
                    route.closeAt(position),
                    isLimited ? pickup : RideTimes.NO_ORIGIN,
                    span);
            for (int gap = pickup; isLimited && gap < position; gap++) {
                spare[gap] = Math.min(spare[gap], span - elapsed[position] + elapsed[pickup]);
            }
        }
        times.add(size == 0 ? 0 : work + route.travelTime(size), 0, route.latestArrival(size + 1), 0, maxDuration);
        if (!times.settleEarliest()) {
            return FORBIDDEN;
        }
        times.settleLatest();
        return 0;
    }

    @Override
    public long price(RouteView route, Insertion insertion) {
        return mayFit(route, insertion) && fits(route, insertion) ? 0 : FORBIDDEN;
    }

    private boolean mayFit(RouteView route, Insertion insertion) {
        int first = insertion.firstGap;
        int last = insertion.lastGap;
        long approach = workAt(route, first) + insertion.intoFirst;
        long onward = insertion.first.work() + insertion.fromFirst;
        long ending = insertion.isPair ? insertion.last.work() + insertion.fromLast : 0;
        long added = approach + onward + (first == last ? ending : 0) - times.lead[first + 1];
        long addedLater = first == last ? 0 : workAt(route, last) + insertion.intoLast + ending - times.lead[last + 1];
        if (added < 0 || addedLater < 0) {
            // A detour that is quicker than the direct leg loosens the route's times.
            return true;
        }
        if (added > spare[first] || addedLater > spare[last]) {
            return false;
        }
        long start = Math.max(insertion.first.open(), times.earliest[first] + approach);
        long latestStart = Math.min(insertion.first.close(), times.latest[first + 1] - onward);
        if (start > latestStart || !insertion.isPair) {
            return start <= latestStart;
        }
        long ride = onward;
        long end = insertion.last.open();
        if (first < last) {
            ride += elapsed[last] - elapsed[first + 1] + route.workAt(last) + insertion.intoLast;
            end = Math.max(end, times.earliest[last] + route.workAt(last) + insertion.intoLast);
        }
        end = Math.max(end, start + ride);
        return Math.max(ride, end - latestStart) <= spanOf(insertion)
                && end <= insertion.last.close()
                && end + ending <= times.latest[last + 1];
    }

    private boolean fits(RouteView route, Insertion insertion) {
        int size = route.size();
        int first = insertion.firstGap;
        int last = insertion.isPair ? insertion.lastGap : size + 1;
        insertion.walked += size;
        trial.clear(size + 4);
        trial.add(
                0,
                Math.max(route.earliestLeave(0), insertion.first.release()),
                Request.NO_LIMIT,
                RideTimes.NO_ORIGIN,
                0);
        for (int gap = 0; gap <= size; gap++) {
            long lead = times.lead[gap + 1];
            if (gap == first) {
                trial.add(
                        workAt(route, gap) + insertion.intoFirst,
                        insertion.first.open(),
                        insertion.first.close(),
                        RideTimes.NO_ORIGIN,
                        0);
                lead = insertion.first.work() + insertion.fromFirst;
            }
            if (gap == last) {
                trial.add(
                        gap == first ? lead : route.workAt(gap) + insertion.intoLast,
                        insertion.last.open(),
                        insertion.last.close(),
                        first + 1,
                        spanOf(insertion));
                lead = insertion.last.work() + insertion.fromLast;
            }
            int origin = times.origin[gap + 1];
            trial.add(
                    lead,
                    gap < size ? route.openAt(gap + 1) : 0,
                    gap < size ? route.closeAt(gap + 1) : route.latestArrival(gap + 1),
                    origin + (origin > first ? 1 : 0) + (origin > last ? 1 : 0),
                    times.span[gap + 1]);
        }
        return trial.settleEarliest();
    }

    private static long spanOf(Insertion insertion) {
        return insertion.first.stop().request().maxRideTime() + insertion.first.work();
    }

    private static long workAt(RouteView route, int position) {
        return position == 0 ? 0 : route.workAt(position);
    }
}
