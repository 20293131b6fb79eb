package io.github.tandemsolver.engine.api;

import io.github.tandemsolver.engine.internal.evaluation.RouteEvaluator;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The times, loads and costs of a route. The vehicle ends as early as it can, and leaves as late as that allows, so
 * that it waits no longer than it must. An empty route costs nothing and breaks no rule.
 */
public final class Schedule {
    private final List<Call> calls;
    private final List<Rest> rests;
    private final List<Violation> violations;
    private final Amount initialLoad;
    private final long departure;
    private final long end;
    private final long travelTime;
    private final long waitingTime;
    private final long distance;
    private final long cost;
    private final long extraCost;

    Schedule(Vehicle vehicle, List<Stop> stops) {
        RouteEvaluator evaluator = new RouteEvaluator();
        evaluator.load(vehicle, stops.toArray(Stop[]::new), stops.size());
        violations = evaluator.violations();
        Itinerary itinerary = evaluator.route.itinerary;
        Timetable timetable = evaluator.route.timetable;
        calls = callsOf(itinerary, timetable);
        rests = IntStream.range(0, timetable.breaks)
                .mapToObj(index -> new Rest(
                        vehicle.breaks().get(index),
                        timetable.breakLeg[index],
                        timetable.breakArrival[index],
                        timetable.breakStart[index],
                        Arrays.stream(itinerary.travel, 0, timetable.breakLeg[index])
                                        .sum()
                                + timetable.breakDriven[index]))
                .toList();
        initialLoad = itinerary.loadOn(0);
        departure = timetable.departure();
        end = timetable.end();
        waitingTime = timetable.waited();
        travelTime = itinerary.totalTravelTime;
        distance = itinerary.totalDistance;
        cost = itinerary.totalCost;
        extraCost = itinerary.extraCost();
    }

    private static List<Call> callsOf(Itinerary route, Timetable timetable) {
        List<Call> calls = new ArrayList<>(route.size);
        long travelTime = 0;
        long distance = 0;
        for (int i = 0; i < route.size; i++) {
            travelTime += route.travel[i];
            distance += route.vehicle().distance(route.locationAt(i - 1), route.locationAt(i));
            calls.add(new Call(
                    route.stops[i],
                    timetable.arrival[i],
                    timetable.start[i],
                    route.setup[i],
                    route.service[i],
                    route.loadOn(i + 1),
                    travelTime,
                    distance));
        }
        return List.copyOf(calls);
    }

    /** One call for each stop of the route. */
    public List<Call> calls() {
        return calls;
    }

    /** The vehicle's breaks; none if they cannot all be taken. */
    public List<Rest> rests() {
        return rests;
    }

    public List<Violation> violations() {
        return violations;
    }

    public Amount initialLoad() {
        return initialLoad;
    }

    public long departure() {
        return departure;
    }

    /** When the vehicle reaches its end. */
    public long end() {
        return end;
    }

    public long travelTime() {
        return travelTime;
    }

    public long waitingTime() {
        return waitingTime;
    }

    public long distance() {
        return distance;
    }

    /** Fixed plus variable cost. */
    public long cost() {
        return cost;
    }

    /** What the vehicle's {@link RouteCost} asks. It is part of neither {@link #cost()} nor {@link #distance()}. */
    public long extraCost() {
        return extraCost;
    }

    /**
     * The vehicle at a stop. It arrives, waits until {@code start}, sets up, serves and leaves with {@code load}.
     *
     * @param travelTime driven since the departure
     * @param distance driven since the departure
     */
    public record Call(
            Stop stop,
            long arrival,
            long start,
            long setup,
            long service,
            Amount load,
            long travelTime,
            long distance) {}

    /**
     * A break, taken on the way to a call. The vehicle halts at {@code arrival} and rests from {@code start}.
     *
     * @param nextCall the index of the call that follows; the number of calls if the route's end follows
     * @param travelTime driven since the departure
     */
    public record Rest(Break taken, int nextCall, long arrival, long start, long travelTime) {}
}
