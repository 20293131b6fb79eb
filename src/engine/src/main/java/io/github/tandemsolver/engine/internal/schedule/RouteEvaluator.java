package io.github.tandemsolver.engine.internal.schedule;

import io.github.tandemsolver.engine.api.RouteCost;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.function.IntPredicate;

/**
 * Decides whether a sequence of stops is valid for a vehicle, and what it costs. It takes the order of pickups and
 * deliveries as given. Reusable, and allocates only to grow; not thread-safe.
 */
public final class RouteEvaluator {
    final Itinerary itinerary = new Itinerary();
    final Timetable timetable = new Timetable(itinerary);
    final BreakPlanner breakPlanner = new BreakPlanner(itinerary, timetable);
    private final OwnRules ownRules = new OwnRules();

    /** Reads the first {@code size} stops, which must not change while this evaluator is asked about them. */
    public void load(Vehicle vehicle, Stop[] stops, int size) {
        itinerary.load(vehicle, stops, size);
        timetable.reset(vehicle.shift().open());
    }

    /** Replaces the legs' travel times, and drops the setups at locations where another stop might save them. */
    public void assumeBestCase(long[] travelTimes, IntPredicate isSharedLocation) {
        System.arraycopy(travelTimes, 0, itinerary.travel, 0, itinerary.size + 1);
        for (int i = 0; i < itinerary.size; i++) {
            if (isSharedLocation.test(itinerary.stops[i].location())) {
                itinerary.setup[i] = 0;
            }
        }
    }

    public boolean isValid() {
        if (itinerary.size == 0) {
            return true;
        }
        Vehicle vehicle = itinerary.vehicle();
        return itinerary.size <= vehicle.maxStops()
                && itinerary.totalTravelTime <= vehicle.maxTravelTime()
                && itinerary.totalDistance <= vehicle.maxDistance()
                && itinerary.isDrivable()
                && itinerary.hasSkills()
                && itinerary.fitsCapacity()
                && keepsOwnRule()
                && findTimes(vehicle.shift().open());
    }

    public long travelTime() {
        return itinerary.totalTravelTime;
    }

    public long distance() {
        return itinerary.totalDistance;
    }

    public long cost() {
        return itinerary.totalCost;
    }

    /** What the vehicle's {@link RouteCost} adds to the distance or the cost. */
    public long extraCost() {
        return ownRules.cost(itinerary.vehicle(), itinerary.stops, itinerary.size);
    }

    /** The time from departure to end, when the vehicle leaves as late as it can without ending later. */
    public long duration() {
        finishTimes();
        return timetable.end() - timetable.departure();
    }

    /** The part of {@link #duration()} spent waiting. */
    public long waitingTime() {
        finishTimes();
        return timetable.waited();
    }

    boolean keepsOwnRule() {
        return ownRules.allow(itinerary.vehicle(), itinerary.stops, itinerary.size);
    }

    /** Leaves the timetable valid if any is, or else showing what goes wrong. Tells whether windows and breaks hold. */
    boolean finishTimes() {
        if (itinerary.size == 0 || findTimes(itinerary.vehicle().shift().open())) {
            timetable.postponeDeparture();
            if (timetable.waited() > 0) {
                tryLaterWindows();
            }
            return true;
        }
        timetable.reset(itinerary.vehicle().shift().open());
        return timetable.run() && breakPlanner.placeEarliest() && timetable.run();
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
        } else {
            findTimes(itinerary.vehicle().shift().open());
            timetable.postponeDeparture();
        }
    }

    private boolean endsBy(long end, long departure) {
        return findTimes(departure) && timetable.end() <= end;
    }

    private boolean findTimes(long departure) {
        timetable.reset(departure);
        // Breaks only ever delay, so most sequences are refused before any is placed.
        if (!timetable.settle()) {
            return false;
        }
        if (itinerary.vehicle().breaks().isEmpty()) {
            return true;
        }
        return breakPlanner.placeEarliest() && (timetable.settle() || breakPlanner.placeAroundRides());
    }
}
