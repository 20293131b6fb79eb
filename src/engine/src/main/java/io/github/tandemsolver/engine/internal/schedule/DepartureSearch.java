package io.github.tandemsolver.engine.internal.schedule;

import io.github.tandemsolver.engine.api.Vehicle;
import java.util.Arrays;
import java.util.function.LongSupplier;

/**
 * Chooses when to leave, and where to take the breaks, so that the duty keeps its limit and the times cost least. Of equals it
 * takes the shortest duty if that matters, then the least lateness, the earliest end and the latest departure.
 *
 * <p>While the breaks and the windows in use stay the same, leaving later turns waiting into lateness, and the cost is convex
 * in the delay. So it is enough to try the delays at which the cost bends.
 */
final class DepartureSearch {
    private final Itinerary route;
    private final Timetable timetable;
    private final BreakPlanner breakPlanner;
    private final long[] best = new long[6];
    private final long[] tried = new long[best.length];
    private int[] bestBreakLegs = new int[0];
    private long[] delays = new long[0];
    private LongSupplier cost = () -> 0;
    private boolean mindsDuty;
    private boolean isUnbeatable;

    DepartureSearch(Itinerary route, Timetable timetable, BreakPlanner breakPlanner) {
        this.route = route;
        this.timetable = timetable;
        this.breakPlanner = breakPlanner;
    }

    /** The timetable must be valid and leave as early as it can. It is left at the best. */
    void run(LongSupplier costOfTimes, boolean dutyMatters) {
        cost = costOfTimes;
        mindsDuty = dutyMatters;
        Arrays.fill(best, Long.MAX_VALUE);
        tryDepartures();
        if (timetable.breaks > 0 && !isUnbeatable) {
            timetable.departAt(route.earliestDeparture);
            breakPlanner.tryPlacements(() -> {
                timetable.departAt(route.earliestDeparture);
                if (timetable.settle()) {
                    tryDepartures();
                }
                return isUnbeatable;
            });
        }
        System.arraycopy(bestBreakLegs, 0, timetable.breakLeg, 0, timetable.breaks);
        timetable.departAt(-best[best.length - 1]);
        timetable.settle();
    }

    private void tryDepartures() {
        while (true) {
            long first = timetable.departure();
            long waited = timetable.waited();
            long slack = timetable.slack();
            int count = listDelays(Math.min(waited, slack));
            long lastCost = Long.MAX_VALUE;
            for (int i = 0; i < count && (i == 0 || tried[1] <= lastCost); i++) {
                lastCost = i == 0 ? lastCost : tried[1];
                timetable.departAt(first + delays[i]);
                timetable.run();
                consider();
            }
            if (!mindsDuty || slack >= waited || timetable.isDepartureFixed()) {
                return;
            }
            // Some waiting is left, which only a later window can take away.
            timetable.departAt(first + slack + 1);
            if (!timetable.settle()) {
                return;
            }
        }
    }

    /** Ascending. */
    private int listDelays(long most) {
        if (delays.length < route.size + 3) {
            delays = new long[2 * route.size + 3];
        }
        Vehicle vehicle = route.vehicle();
        long least = Math.max(0, Math.min(most, timetable.duty() - vehicle.maxDuration()));
        int count = 0;
        delays[count++] = most;
        for (int stop = 0; route.hasDueTime && stop < route.size; stop++) {
            long harmless = timetable.waitedBy[stop] + Math.max(0, route.stops[stop].due() - timetable.start[stop]);
            if (harmless < most) {
                delays[count++] = Math.max(least, harmless);
            }
        }
        if (count > 1) {
            Arrays.sort(delays, 0, count);
            delays[count++] = Math.max(delays[0], Math.min(most, timetable.duty() - vehicle.overtimeAfter()));
            Arrays.sort(delays, 0, count);
        }
        return mindsDuty ? count : 1;
    }

    private void consider() {
        long duty = timetable.duty();
        tried[0] = Math.max(0, duty - route.vehicle().maxDuration());
        tried[1] = cost.getAsLong();
        tried[2] = mindsDuty ? duty : 0;
        tried[3] = timetable.lateness();
        tried[4] = timetable.end();
        tried[5] = -timetable.departure();
        if (Arrays.compare(tried, best) < 0) {
            System.arraycopy(tried, 0, best, 0, best.length);
            bestBreakLegs = timetable.breaks == 0 ? bestBreakLegs : Arrays.copyOf(timetable.breakLeg, timetable.breaks);
            isUnbeatable = tried[3] == 0 && (!mindsDuty || timetable.waited() == 0);
        }
    }
}
