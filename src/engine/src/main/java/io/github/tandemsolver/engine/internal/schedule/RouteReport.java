package io.github.tandemsolver.engine.internal.schedule;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells out an evaluated route: each call, each break and each broken rule. */
public final class RouteReport {
    private final Itinerary route;
    private final Timetable timetable;
    private final Vehicle vehicle;
    private final boolean onTime;
    private final boolean keepsOwnRule;

    public RouteReport(RouteEvaluator evaluator) {
        onTime = evaluator.finishTimes();
        keepsOwnRule = evaluator.keepsOwnRule();
        route = evaluator.itinerary;
        timetable = evaluator.timetable;
        vehicle = route.vehicle();
    }

    public Amount initialLoad() {
        return route.loadOn(0);
    }

    public long departure() {
        return timetable.departure();
    }

    public long end() {
        return timetable.end();
    }

    public long waitingTime() {
        return timetable.waited();
    }

    public List<Schedule.Call> calls() {
        List<Schedule.Call> calls = new ArrayList<>(route.size);
        long travelTime = 0;
        long distance = 0;
        int from = vehicle.start();
        for (int i = 0; i < route.size; i++) {
            Stop stop = route.stops[i];
            travelTime += route.travel[i];
            distance += vehicle.distance(from, stop.location());
            calls.add(new Schedule.Call(
                    stop,
                    timetable.arrival[i],
                    timetable.start[i],
                    route.setup[i],
                    route.service[i],
                    route.loadOn(i + 1),
                    travelTime,
                    distance));
            from = stop.location();
        }
        return List.copyOf(calls);
    }

    public List<Schedule.Rest> rests() {
        List<Schedule.Rest> rests = new ArrayList<>();
        for (int index = 0; index < timetable.breaks; index++) {
            int leg = timetable.breakLeg[index];
            long travelTime = Arrays.stream(route.travel, 0, leg).sum() + timetable.breakDriven[index];
            rests.add(new Schedule.Rest(
                    vehicle.breaks().get(index),
                    leg,
                    timetable.breakArrival[index],
                    timetable.breakStart[index],
                    travelTime));
        }
        return List.copyOf(rests);
    }

    public List<Violation> violations() {
        if (route.size == 0) {
            return List.of();
        }
        List<Violation> found = new ArrayList<>();
        addPairing(found);
        add(found, Rule.CAPACITY, null, overload(0));
        for (int i = 0; i < route.size; i++) {
            Stop stop = route.stops[i];
            add(found, Rule.UNDRIVABLE_LEG, stop, route.isDrivable(i) ? 0 : 1);
            add(found, Rule.SKILLS, stop, route.hasSkillsFor(i) ? 0 : 1);
            add(
                    found,
                    Rule.TIME_WINDOW,
                    stop,
                    timetable.start[i]
                            - stop.windows().get(stop.windows().size() - 1).close());
            add(found, Rule.CAPACITY, stop, overload(i + 1));
            add(found, Rule.RIDE_TIME, stop, rideExcess(i));
        }
        add(found, Rule.UNDRIVABLE_LEG, null, route.isDrivable(route.size) ? 0 : 1);
        add(found, Rule.SHIFT_END, null, timetable.end() - vehicle.shift().close());
        add(found, Rule.BREAKS, null, timetable.breaks < vehicle.breaks().size() ? 1 : 0);
        add(found, Rule.MAX_STOPS, null, route.size - vehicle.maxStops());
        add(found, Rule.MAX_TRAVEL_TIME, null, route.totalTravelTime - vehicle.maxTravelTime());
        add(found, Rule.MAX_DISTANCE, null, route.totalDistance - vehicle.maxDistance());
        add(found, Rule.OWN_RULE, null, keepsOwnRule ? 0 : 1);
        return List.copyOf(found);
    }

    private void addPairing(List<Violation> found) {
        IdentityHashMap<Stop, Integer> positions = new IdentityHashMap<>(route.size);
        for (int i = 0; i < route.size; i++) {
            positions.put(route.stops[i], i);
        }
        for (int i = 0; i < route.size; i++) {
            Stop stop = route.stops[i];
            Integer pickup = positions.get(stop.request().first());
            if (pickup == null || !positions.containsKey(stop.request().last())) {
                add(found, Rule.SAME_VEHICLE, stop, 1);
            } else if (pickup > i) {
                add(found, Rule.PRECEDENCE, stop, 1);
            }
        }
    }

    /** No pickup was delayed on a route that is late anyway, so there only what no delay could cure counts. */
    private long rideExcess(int stop) {
        int pickup = route.rideStart(stop);
        if (pickup < 0) {
            return 0;
        }
        return onTime
                ? timetable.rideExcess(pickup, stop)
                : timetable.shortestRide(pickup, stop)
                        - route.stops[stop].request().maxRideTime();
    }

    private long overload(int leg) {
        return route.fits(leg, vehicle.capacity()) ? 0 : route.loadOn(leg).excessOver(vehicle.capacity());
    }

    private void add(List<Violation> found, Rule rule, @Nullable Stop stop, long excess) {
        if (excess > 0) {
            found.add(new Violation(rule, vehicle, stop, excess));
        }
    }
}
