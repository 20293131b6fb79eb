package io.github.tandemsolver.engine.internal.schedule;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.internal.progress.History;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clock along an itinerary, once it is known on which legs the breaks are taken. */
public final class Timetable {
    /** The time at which something happens that can no longer happen. */
    static final long NEVER = Long.MAX_VALUE;

    private final Itinerary route;
    private long[] notBefore = new long[0];
    private long departure;
    private long waited;
    private long slack;

    public long[] arrival = new long[0];
    public long[] start = new long[0];

    /** By stop: all waiting from the departure to its start. */
    long[] waitedBy = new long[0];
    /** How many breaks are placed: none or all. */
    public int breaks;

    public int[] breakLeg = new int[0];
    public long[] breakArrival = new long[0];
    public long[] breakStart = new long[0];
    /** How much of its leg is driven before each break. */
    public long[] breakDriven = new long[0];

    public Timetable(Itinerary route) {
        this.route = route;
    }

    /** Forgets breaks and delays. */
    public void reset(long earliestDeparture) {
        if (arrival.length <= route.size) {
            arrival = new long[route.travel.length];
            start = new long[arrival.length];
            notBefore = new long[arrival.length];
            waitedBy = new long[arrival.length];
        }
        int breakCount = route.breaks.size();
        if (breakLeg.length < breakCount) {
            breakLeg = new int[breakCount];
            breakArrival = new long[breakCount];
            breakStart = new long[breakCount];
            breakDriven = new long[breakCount];
        }
        breaks = 0;
        departure = earliestDeparture;
        forgetDelays();
    }

    public long departure() {
        return departure;
    }

    public long end() {
        return arrival[route.size];
    }

    /** The time from the departure to the end. */
    public long duty() {
        return end() - departure;
    }

    public long waited() {
        return waited;
    }

    /** By how much the departure can move without a change of any window. */
    long slack() {
        return slack;
    }

    /** When the vehicle sets out on the first leg that is not done. */
    long resumption() {
        History history = route.history;
        return history == null ? departure : route.resumption(history);
    }

    /** Whether it has left, or shows how late it must be. */
    boolean isDepartureFixed() {
        return route.history != null || route.tolerances.isUnlimited();
    }

    void departAt(long time) {
        departure = time;
    }

    /** The sum of the times by which work starts after a due time. */
    public long lateness() {
        long late = 0;
        for (int stop = 0; route.hasDueTime && stop < route.size; stop++) {
            late += Math.max(0, start[stop] - route.stops[stop].due());
        }
        return late;
    }

    void forgetDelays() {
        System.arraycopy(route.release, 0, notBefore, 0, route.size);
    }

    /** Does everything as early as allowed, going on when late, and tells whether all windows were met. */
    public boolean run() {
        waited = 0;
        slack = isDepartureFixed() ? 0 : NEVER;
        for (int stop = 0; stop < route.done; stop++) {
            arrival[stop] = route.halts.get(stop).arrival();
            start[stop] = route.halts.get(stop).start();
            waited += start[stop] - arrival[stop];
            waitedBy[stop] = waited;
        }
        boolean onTime = true;
        long time = resumption();
        int nextBreak = 0;
        for (int leg = route.done; ; leg++) {
            int firstBreak = nextBreak;
            while (nextBreak < breaks && breakLeg[nextBreak] == leg) {
                nextBreak++;
            }
            time = cross(leg, time, firstBreak, nextBreak);
            if (time == NEVER) {
                return false;
            }
            arrival[leg] = time;
            if (leg == route.size) {
                return onTime && time <= route.latestEnd;
            }
            TimeWindow window = firstOpen(route.windowsAt(leg), Math.max(time, notBefore[leg]));
            if (window == null) {
                onTime = false;
                start[leg] = Math.max(time, route.release[leg]);
            } else {
                start[leg] = Math.max(window.open(), Math.max(time, notBefore[leg]));
                slack = Math.min(slack, waited + window.close() - time);
                waited += start[leg] - time;
            }
            waitedBy[leg] = waited;
            time = start[leg] + route.work(leg);
        }
    }

    /**
     * Finds the earliest times that also keep the ride limits. Each pass delays pickups by no more than every valid
     * timetable must, so the passes end at the earliest valid one, or past a window if there is none.
     */
    public boolean settle() {
        forgetDelays();
        boolean delayed = true;
        while (delayed) {
            if (!run()) {
                return false;
            }
            delayed = false;
            for (int delivery = route.done; route.hasRideLimit && delivery < route.size; delivery++) {
                int pickup = route.rideStart(delivery);
                long tolerated = pickup < 0 ? 0 : route.tolerances.of(Rule.RIDE_TIME, route.stops[delivery]);
                long excess = pickup < 0 ? 0 : rideExcess(pickup, delivery) - tolerated;
                if (excess > 0) {
                    if (pickup < route.done
                            || shortestRide(pickup, delivery) - tolerated
                                    > route.stops[delivery].request().maxRideTime()) {
                        return false;
                    }
                    notBefore[pickup] = start[pickup] + excess;
                    delayed = true;
                }
            }
        }
        return true;
    }

    /** Turns waiting into a later departure, as far as the windows in use allow. No ride gets longer by it. */
    public void postponeDeparture() {
        run();
        departure += Math.min(waited, slack);
        run();
    }

    /** No later departure keeps the windows and the present end. Breaks and ride limits may need an earlier one. */
    public long latestDeparture() {
        long latest = end() - route.travel[route.size];
        for (int stop = route.size - 1; stop >= 0; stop--) {
            List<TimeWindow> windows = route.windowsAt(stop);
            latest -= route.work(stop);
            int last = windows.size() - 1;
            while (last > 0 && windows.get(last).open() > latest) {
                last--;
            }
            latest = Math.min(latest, windows.get(last).close()) - route.travel[stop];
        }
        return Math.min(latest, departure + waited);
    }

    public long rideExcess(int pickup, int delivery) {
        return start[delivery]
                - start[pickup]
                - route.work(pickup)
                - route.stops[delivery].request().maxRideTime();
    }

    /** Drives a leg with the given breaks on it, driving on until each may start, and returns the arrival. */
    long cross(int leg, long leave, int firstBreak, int endBreak) {
        long time = leave;
        long remaining = route.travel[leg];
        for (int index = firstBreak; index < endBreak; index++) {
            Break rest = route.breaks.get(index);
            TimeWindow window = firstOpen(rest.windows(), time);
            if (window == null) {
                return NEVER;
            }
            long driven = Math.min(remaining, Math.max(0, window.open() - time));
            remaining -= driven;
            slack = Math.min(slack, waited + window.close() - time);
            breakDriven[index] = route.travel[leg] - remaining;
            breakArrival[index] = time + driven;
            breakStart[index] = Math.max(time, window.open());
            waited += breakStart[index] - breakArrival[index];
            time = breakStart[index] + rest.duration();
        }
        return time + remaining;
    }

    /** The earliest time to leave a stop, or the route's end, after arriving there. */
    long leave(int stop, long arrivalTime) {
        if (stop == route.size) {
            return arrivalTime <= route.latestEnd ? arrivalTime : NEVER;
        }
        long ready = Math.max(arrivalTime, route.release[stop]);
        TimeWindow window = firstOpen(route.windowsAt(stop), ready);
        return window == null ? NEVER : Math.max(ready, window.open()) + route.work(stop);
    }

    /** The ride without any waiting. */
    public long shortestRide(int pickup, int delivery) {
        long ride = route.travel[delivery];
        for (int stop = pickup + 1; stop < delivery; stop++) {
            ride += route.travel[stop] + route.work(stop);
        }
        for (int index = 0; index < breaks; index++) {
            if (breakLeg[index] > pickup && breakLeg[index] <= delivery) {
                ride += route.breaks.get(index).duration();
            }
        }
        return ride;
    }

    public static @Nullable TimeWindow firstOpen(List<TimeWindow> windows, long time) {
        for (int i = 0; i < windows.size(); i++) {
            if (time <= windows.get(i).close()) {
                return windows.get(i);
            }
        }
        return null;
    }
}
