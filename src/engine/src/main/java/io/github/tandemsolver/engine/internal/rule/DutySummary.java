package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Vehicle;

/**
 * The shortest duty of a route, and its departure after the release times, by the concatenation of time windows (Vidal et al.
 * 2013). The duty is the time without waiting, or the earliest end minus the latest departure if that is more. All rules and
 * prices of duty share one of these.
 */
final class DutySummary implements RouteSummary {
    private final Vehicle vehicle;
    private final long limit;

    /** By position: the time from the departure to leaving it, without waiting. */
    private long[] elapsed = new long[0];

    /** By position: the latest departure that is on time up to there. */
    private long[] latestDeparture = new long[0];

    private long earliestEnd;
    private long duty;
    private long cost;

    DutySummary(Vehicle vehicle) {
        this.vehicle = vehicle;
        limit = vehicle.maxDuration();
    }

    @Override
    public long rebuild(RouteView route) {
        int size = route.size();
        if (elapsed.length < size + 2) {
            elapsed = new long[2 * size + 2];
            latestDeparture = new long[elapsed.length];
        }
        latestDeparture[0] = Request.NO_LIMIT;
        for (int position = 1; position <= size; position++) {
            long arrival = elapsed[position - 1] + route.travelTime(position - 1);
            latestDeparture[position] = Math.min(latestDeparture[position - 1], route.closeAt(position) - arrival);
            elapsed[position] = arrival + route.workAt(position);
        }
        elapsed[size + 1] = elapsed[size] + route.travelTime(size);
        earliestEnd = size == 0 ? 0 : route.earliestLeave(size) + route.travelTime(size);
        duty = size == 0 ? 0 : Math.max(elapsed[size + 1], earliestEnd - latestDeparture[size]);
        cost = route.countsPrices() ? Prices.ofDuty(vehicle, duty) : 0;
        return duty > limit ? FORBIDDEN : cost;
    }

    @Override
    public long duty() {
        return duty;
    }

    @Override
    public long price(RouteView route, Insertion insertion) {
        int gap = insertion.firstGap;
        Task task = insertion.first;
        long busy = elapsed[gap] + insertion.intoFirst;
        long latest = Math.min(latestDeparture[gap], task.close() - busy);
        long time = Math.max(task.open(), route.earliestLeave(gap) + insertion.intoFirst)
                + task.work()
                + insertion.fromFirst;
        busy += task.work() + insertion.fromFirst;
        if (insertion.isPair) {
            if (insertion.lastGap > gap) {
                latest = Math.min(latest, route.latestArrival(gap + 1) - busy);
                long between = elapsed[insertion.lastGap] - elapsed[gap] - route.travelTime(gap);
                gap = insertion.lastGap;
                time = Math.max(time + between, route.earliestLeave(gap)) + insertion.intoLast;
                busy += between + insertion.intoLast;
            }
            task = insertion.last;
            latest = Math.min(latest, task.close() - busy);
            time = Math.max(task.open(), time) + task.work() + insertion.fromLast;
            busy += task.work() + insertion.fromLast;
        }
        latest = Math.min(latest, route.latestArrival(gap + 1) - busy);
        long rest = elapsed[route.size() + 1] - elapsed[gap] - route.travelTime(gap);
        insertion.duty = Math.max(busy + rest, Math.max(time + rest, earliestEnd) - latest);
        if (insertion.duty > limit || insertion.first.release() > latest) {
            return FORBIDDEN;
        }
        return route.countsPrices() ? Prices.ofDuty(vehicle, insertion.duty) - cost : 0;
    }
}
