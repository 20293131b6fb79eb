package io.github.tandemsolver.engine.internal.schedule;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A route with its times. Reusable, and allocates only to grow; not thread-safe. */
public final class TimedRoute {
    public final Itinerary itinerary = new Itinerary();
    public final Timetable timetable = new Timetable(itinerary);
    private final BreakPlanner breakPlanner = new BreakPlanner(itinerary, timetable);
    private final DepartureSearch departureSearch = new DepartureSearch(itinerary, timetable, breakPlanner);
    private boolean keepsWindows;

    /** Reads the first {@code size} stops, which must not change while this route is asked about them. */
    public void load(Vehicle vehicle, Stop[] stops, int size, @Nullable Stop @Nullable [] reloads) {
        itinerary.load(vehicle, stops, size, reloads);
        timetable.reset(itinerary.earliestDeparture);
    }

    /** Moves a valid timetable that leaves as early as it can to the times that cost least. */
    public void chooseTimes(LongSupplier costOfTimes, boolean dutyMatters) {
        departureSearch.run(costOfTimes, dutyMatters);
        keepsWindows = true;
    }

    /** Whether any times keep the windows, the shift, the breaks and the ride limits. */
    public boolean hasValidTimes() {
        return findTimes(itinerary.earliestDeparture);
    }

    /** Leaves the timetable valid if any is, with the latest departure that ends no later; or else showing what goes wrong. */
    public void finishTimes() {
        keepsWindows = itinerary.size == 0 || hasValidTimes();
        if (keepsWindows) {
            timetable.postponeDeparture();
            if (timetable.waited() > 0 && !timetable.isDepartureFixed()) {
                tryLaterWindows();
            }
        } else {
            timetable.reset(itinerary.earliestDeparture);
            keepsWindows = timetable.run() && breakPlanner.placeEarliest() && timetable.run();
        }
    }

    /** After {@link #finishTimes()}: whether windows and breaks hold, whatever the rides do. */
    public boolean keepsWindows() {
        return keepsWindows;
    }

    /**
     * Later windows, or other places for the breaks, may let the vehicle leave later and still end at the same time. What
     * holds for one departure holds for every earlier one, so bisection finds the latest.
     */
    private void tryLaterWindows() {
        long end = timetable.end();
        long usual = timetable.departure();
        long possible = usual;
        long bound = timetable.latestDeparture();
        if (bound <= possible || endsBy(end, bound)) {
            return;
        }
        // The departure is usually the latest already, which the first try shows.
        for (long tried = possible + 1; tried < bound; tried = possible + (bound - possible + 1) / 2) {
            if (endsBy(end, tried)) {
                possible = tried;
            } else {
                bound = tried;
            }
        }
        if (possible > usual) {
            findTimes(possible);
        } else if (hasValidTimes()) {
            timetable.postponeDeparture();
        }
    }

    private boolean endsBy(long end, long departure) {
        return findTimes(departure) && timetable.end() <= end;
    }

    private boolean findTimes(long departure) {
        timetable.reset(departure);
        // Breaks only ever delay, so most sequences are refused before any is placed.
        return timetable.settle()
                && (itinerary.breaks.isEmpty()
                        || (breakPlanner.placeEarliest() && (timetable.settle() || breakPlanner.placeAroundRides())));
    }
}
