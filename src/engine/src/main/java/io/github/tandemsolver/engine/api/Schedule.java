package io.github.tandemsolver.engine.api;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.internal.evaluation.RouteEvaluator;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import io.github.tandemsolver.engine.internal.schedule.Timetable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The times, loads and costs of a route. The vehicle ends as early as it can, and leaves as late as that allows, so
 * that it waits no longer than it must. If its duty has a limit or a price, or a stop has a due time,
 * it leaves when the route is valid and cheapest. An empty route costs nothing and breaks no rule.
 */
public final class Schedule {
    private final List<Call> calls;
    private final List<Rest> rests;
    private final List<Violation> violations;
    private final List<Violation> delays;
    private final int doneCalls;
    private final Amount initialLoad;
    private final long departure;
    private final long end;
    private final long travelTime;
    private final long waitingTime;
    private final long distance;
    private final long cost;
    private final long extraCost;

    private final List<Reload> reloads;
    private final long overtime;
    private final long dutyCost;
    private final long latenessCost;

    Schedule(Vehicle vehicle, List<Stop> stops, @Nullable Map<Integer, String> fixedReloads) {
        RouteEvaluator evaluator = new RouteEvaluator();
        evaluator.load(vehicle, stops.toArray(Stop[]::new), stops.size());
        if (fixedReloads != null) {
            evaluator.fixReloads(fixedReloads);
        }
        Progress progress = Progress.of(vehicle);
        Map<Boolean, List<Violation>> broken = evaluator.violations().stream()
                .collect(Collectors.partitioningBy(
                        found -> found.excess() <= progress.tolerances().of(found.rule(), found.stop()),
                        Collectors.toUnmodifiableList()));
        violations = requireNonNull(broken.get(false));
        delays = requireNonNull(broken.get(true));
        Itinerary itinerary = evaluator.route.itinerary;
        Timetable timetable = evaluator.route.timetable;
        List<Call> all = callsOf(itinerary, timetable);
        calls = all.stream().filter(call -> !call.stop().isReload()).toList();
        reloads = IntStream.range(0, all.size())
                .filter(i -> all.get(i).stop().isReload())
                .mapToObj(i -> new Reload(all.get(i), itinerary.tasksBefore(i)))
                .toList();
        overtime = Prices.OVERTIME.timeOf(vehicle, timetable.duty());
        dutyCost = Prices.ofDuty(vehicle, timetable.duty());
        latenessCost = Prices.LATENESS.of(evaluator.route);
        doneCalls = itinerary.tasksBefore(itinerary.done);
        rests = restsOf(itinerary, timetable, progress.history());
        initialLoad = itinerary.loadOn(0);
        departure = timetable.departure();
        end = timetable.end();
        waitingTime = timetable.waited();
        travelTime = itinerary.totalTravelTime;
        distance = itinerary.totalDistance;
        cost = itinerary.totalCost + dutyCost + latenessCost;
        extraCost = itinerary.extraCost();
    }

    private static List<Rest> restsOf(Itinerary route, Timetable timetable, @Nullable History history) {
        List<Rest> rests = new ArrayList<>();
        for (Timeline.Rest taken : history == null || route.size == 0
                ? List.<Timeline.Rest>of()
                : history.done().rests()) {
            int leg = Math.min(taken.leg(), route.size);
            long left = leg == 0 ? timetable.departure() : timetable.start[leg - 1] + route.work(leg - 1);
            long driven = Math.min(route.travel[leg] + route.approachOn(leg), Math.max(0, taken.arrival() - left));
            rests.add(new Rest(
                    taken.taken(),
                    route.tasksBefore(leg),
                    taken.arrival(),
                    taken.start(),
                    route.travelTimeBefore(leg) + driven));
        }
        for (int index = 0; index < timetable.breaks; index++) {
            int leg = timetable.breakLeg[index];
            rests.add(new Rest(
                    route.breaks.get(index),
                    route.tasksBefore(leg),
                    timetable.breakArrival[index],
                    timetable.breakStart[index],
                    route.travelTimeBefore(leg) + route.approachOn(leg) + timetable.breakDriven[index]));
        }
        return List.copyOf(rests);
    }

    private static List<Call> callsOf(Itinerary route, Timetable timetable) {
        List<Call> calls = new ArrayList<>(route.size);
        long travelTime = 0;
        long distance = 0;
        for (int i = 0; i < route.size; i++) {
            travelTime += route.approachOn(i) + route.travel[i];
            distance += route.distanceOf(i);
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

    /** In their order. They are not among the calls. */
    public List<Reload> reloads() {
        return reloads;
    }

    /** The time from the departure to the end. */
    public long duty() {
        return end - departure;
    }

    /** The duty beyond {@link Vehicle#overtimeAfter()}. */
    public long overtime() {
        return overtime;
    }

    /** The sum over the calls. */
    public long lateness() {
        return calls.stream().mapToLong(Call::lateness).sum();
    }

    /** The part of the cost that pays for duty and overtime. */
    public long dutyCost() {
        return dutyCost;
    }

    /** The part of the cost that pays for lateness. It counts under any objective. */
    public long latenessCost() {
        return latenessCost;
    }

    public List<Violation> violations() {
        return violations;
    }

    /**
     * What would be violations, if a day that is under way had not made them unavoidable: mostly stops that the vehicle is
     * committed to and reaches late. They don't make a plan invalid.
     */
    public List<Violation> delays() {
        return delays;
    }

    /** How many of the first calls are done. They keep their times. */
    public int doneCalls() {
        return doneCalls;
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

    /** Fixed plus variable cost, with that of duty and lateness. */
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
            long distance) {
        /** By how much the start is after the stop's due time. */
        public long lateness() {
            return Math.max(0, start - stop.due());
        }
    }

    /**
     * A reload on the way to a call.
     *
     * @param nextCall the index of the call that follows; the number of calls if the route's end follows
     */
    public record Reload(Call call, int nextCall) {}

    /**
     * A break, taken on the way to a call. The vehicle halts at {@code arrival} and rests from {@code start}.
     *
     * @param nextCall the index of the call that follows; the number of calls if the route's end follows
     * @param travelTime driven since the departure
     */
    public record Rest(Break taken, int nextCall, long arrival, long start, long travelTime) {}
}
