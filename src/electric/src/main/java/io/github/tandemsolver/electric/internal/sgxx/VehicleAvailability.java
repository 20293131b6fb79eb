package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.search.Trip;

/** The vehicles while a schedule is being made: when each is charged again, and how long it has driven. */
final class VehicleAvailability {
    private final long limit;
    private final long[] ready;
    private final long[] driven;
    private int used;

    VehicleAvailability(ElectricProblem problem) {
        limit = problem.drivingLimit();
        ready = new long[problem.vehicles()];
        driven = new long[problem.vehicles()];
    }

    int used() {
        return used;
    }

    /**
     * The vehicle that adds the least overtime, then starts soonest, then has waited least, which leaves those that are
     * ready earlier to later trips.
     */
    int choose(Trip trip, long goodsReady) {
        int best = 0;
        for (int vehicle = 1; vehicle <= used && vehicle < ready.length; vehicle++) {
            int verdict = Long.compare(addedOvertime(vehicle, trip), addedOvertime(best, trip));
            if (verdict == 0) {
                verdict = Long.compare(Math.max(ready[vehicle], goodsReady), Math.max(ready[best], goodsReady));
            }
            if (verdict < 0 || (verdict == 0 && ready[vehicle] > ready[best])) {
                best = vehicle;
            }
        }
        return best;
    }

    long readyAt(int vehicle) {
        return ready[vehicle];
    }

    void drive(int vehicle, Trip trip, long start) {
        ready[vehicle] = start + trip.duration + trip.recharge;
        driven[vehicle] += trip.duration;
        used = Math.max(used, vehicle + 1);
    }

    long overtime() {
        long overtime = 0;
        for (int vehicle = 0; vehicle < used; vehicle++) {
            overtime += Math.max(0, driven[vehicle] - limit);
        }
        return overtime;
    }

    private long addedOvertime(int vehicle, Trip trip) {
        return Math.max(0, Math.min(trip.duration, driven[vehicle] + trip.duration - limit));
    }
}
