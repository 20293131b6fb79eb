package io.github.tandemsolver.engine.internal.schedule;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.TimeWindow;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Chooses the leg on which each break is taken. */
public final class BreakPlanner {
    /** Placements grow exponentially with the number of breaks; a route that needs more tries counts as invalid. */
    private static final int MAX_PLACEMENTS = 2_000;

    private final Itinerary route;
    private final Timetable timetable;
    /** By the number of breaks taken: when the vehicle can leave for the present leg, and when it can arrive. */
    private long[] ready = new long[0];

    private long[] arrival = new long[0];

    /** By the number of breaks taken: when the last of them ends on the way that arrives earliest. */
    private long[] rested = new long[0];

    private int[] takenBefore = new int[0];
    private int placementsLeft;
    private BooleanSupplier accepts = () -> false;

    public BreakPlanner(Itinerary route, Timetable timetable) {
        this.route = route;
        this.timetable = timetable;
    }

    /** Places the breaks so that the route ends earliest, by dynamic programming over legs and breaks taken. */
    public boolean placeEarliest() {
        int breaks = route.breaks.size();
        int width = breaks + 1;
        if (ready.length < width || takenBefore.length < width * (route.size + 1)) {
            ready = new long[width];
            arrival = new long[width];
            rested = new long[width];
            takenBefore = new int[width * route.travel.length];
        }
        Arrays.fill(ready, Timetable.NEVER);
        ready[0] = timetable.resumption();
        for (int leg = route.done; leg <= route.size; leg++) {
            for (int before = breaks; before >= 0; before--) {
                rested[before] = ready[before];
                arrival[before] = Timetable.NEVER;
                if (ready[before] != Timetable.NEVER) {
                    takeBreaks(leg, before, width);
                }
            }
            for (int taken = 0; taken <= breaks; taken++) {
                ready[taken] = timetable.leave(leg, arrival[taken]);
            }
        }
        if (ready[breaks] == Timetable.NEVER) {
            return false;
        }
        int taken = breaks;
        for (int leg = route.size; leg >= route.done; leg--) {
            int before = takenBefore[leg * width + taken];
            Arrays.fill(timetable.breakLeg, before, taken, leg);
            taken = before;
        }
        timetable.breaks = breaks;
        return true;
    }

    /** Drives the leg with ever more breaks on it, until another way is known to be as good from there on. */
    private void takeBreaks(int leg, int before, int width) {
        List<Break> breaks = route.breaks;
        long time = ready[before];
        long remaining = route.travel[leg];
        for (int taken = before; ; taken++) {
            if (time + remaining < arrival[taken]) {
                arrival[taken] = time + remaining;
                rested[taken] = time;
                takenBefore[leg * width + taken] = before;
            } else if (time >= rested[taken]) {
                return;
            }
            TimeWindow window = taken < breaks.size() && loadAllows(taken, leg)
                    ? Timetable.firstOpen(breaks.get(taken).windows(), time)
                    : null;
            if (window == null) {
                return;
            }
            remaining -= Math.min(remaining, Math.max(0, window.open() - time));
            time = Math.max(time, window.open()) + breaks.get(taken).duration();
        }
    }

    /** Tries the other placements, because the earliest one may put a break inside a ride that has no time for it. */
    public boolean placeAroundRides() {
        return tryPlacements(timetable::settle);
    }

    /** Puts each placement that keeps the windows into the timetable, until the test accepts one. */
    boolean tryPlacements(BooleanSupplier test) {
        placementsLeft = MAX_PLACEMENTS;
        accepts = test;
        return place(0, route.done, 0, timetable.resumption());
    }

    private boolean place(int index, int fromLeg, int firstOnFromLeg, long leaveForFromLeg) {
        if (--placementsLeft < 0) {
            return false;
        }
        if (index == timetable.breaks) {
            return accepts.getAsBoolean();
        }
        int firstOnLeg = firstOnFromLeg;
        long leave = leaveForFromLeg;
        for (int leg = fromLeg; leg <= route.size && leave != Timetable.NEVER; leg++) {
            if (loadAllows(index, leg)
                    && timetable.leave(leg, timetable.cross(leg, leave, firstOnLeg, index + 1)) != Timetable.NEVER) {
                timetable.breakLeg[index] = leg;
                if (place(index + 1, leg, firstOnLeg, leave)) {
                    return true;
                }
            }
            leave = timetable.leave(leg, timetable.cross(leg, leave, firstOnLeg, index));
            firstOnLeg = index;
        }
        return false;
    }

    private boolean loadAllows(int index, int leg) {
        return route.overload(leg, route.breaks.get(index).maxLoad()) == 0;
    }
}
