package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.random.RandomGenerator;

/**
 * Finds the routes that an unserved pair comes closest to fitting. A gap's miss is the time of the detour to a stop,
 * plus the lateness that it causes. Loads and the other rules are left to the insertion that follows.
 */
final class NearMisses {
    /** A route's miss counts up to so much more, or the same few routes would be chosen every time. */
    private static final double NOISE = 1.5;

    private final Draft draft;
    private final RandomGenerator random;
    private final IntList candidates = new IntList();

    // By vehicle.
    private final long[] misses;
    private final int[] pickupGaps;
    private final int[] deliveryGaps;

    NearMisses(Draft draft, RandomGenerator random) {
        this.draft = draft;
        this.random = random;
        misses = new long[draft.problem.vehicleCount];
        pickupGaps = new int[misses.length];
        deliveryGaps = new int[misses.length];
    }

    /** Measures each used route that may take the pair. */
    void measure(int pair) {
        candidates.clear();
        int pickup = StopTable.first(pair);
        int delivery = draft.problem.stops.last(pair);
        for (int i = 0; i < draft.used().size(); i++) {
            int vehicle = draft.used().get(i);
            DraftRoute route = draft.route(vehicle);
            if (route.kind.mayTake(pair) && !draft.fleet.isClosed(vehicle)) {
                long miss = leastMiss(route, pickup, 0, pickupGaps)
                        + leastMiss(route, delivery, pickupGaps[vehicle], deliveryGaps);
                misses[vehicle] = (long) (miss * (1 + NOISE * random.nextDouble()));
                candidates.add(vehicle);
            }
        }
    }

    boolean hasNext() {
        return !candidates.isEmpty();
    }

    /** The vehicle with the least miss among those not yet returned. */
    int next() {
        int closest = 0;
        for (int i = 1; i < candidates.size(); i++) {
            if (misses[candidates.get(i)] < misses[candidates.get(closest)]) {
                closest = i;
            }
        }
        return candidates.swapRemove(closest);
    }

    int pickupGap(int vehicle) {
        return pickupGaps[vehicle];
    }

    int deliveryGap(int vehicle) {
        return deliveryGaps[vehicle];
    }

    /** Looks at the gaps that overlap the stop's window, and one more on each side. Notes the best in {@code gaps}. */
    private long leastMiss(DraftRoute route, int stop, int from, int[] gaps) {
        StopTable stops = draft.problem.stops;
        Legs legs = route.kind.legs;
        int location = stops.location[stop];
        long work = route.kind.work[stop];
        int first = Math.max(Math.max(from, route.kind.pinned), route.firstGapOpenAt(stops.open[stop] + work) - 1);
        int last = Math.min(route.size, route.firstGapLeftAfter(stops.close[stop], first));
        long least = Long.MAX_VALUE;
        for (int gap = first; gap <= last; gap++) {
            long there = legs.timeInto(route.place[gap], location);
            long onward = legs.time(location, route.place[gap + 1]);
            long start = Math.max(stops.open[stop], route.leave[gap] + there);
            long lateness = Math.max(start - stops.close[stop], start + work + onward - route.latest[gap + 1]);
            long miss = there + onward - route.gapTime[gap] + Math.max(0, lateness);
            if (miss < least) {
                least = miss;
                gaps[route.vehicle] = gap;
            }
        }
        draft.effort.add(last - first + 4);
        return least;
    }
}
