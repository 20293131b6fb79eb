package io.github.tandemsolver.electric.internal.model;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.electric.api.ElectricStop;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.engine.api.Travel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A tour as it would be driven, whatever rules it breaks. Immutable. */
public final class Journey {
    public final ElectricProblem problem;
    public final ElectricTour tour;
    public final List<Call> calls;
    /** The goods that it takes from the depot, and those that it leaves there. */
    public final List<ElectricRequest> taken;

    public final List<ElectricRequest> left;
    /** The requests whose delivery comes before their pickup. */
    public final List<ElectricRequest> reversed;

    public final long initialLoad;
    public final long distance;
    public final long end;
    /** When the vehicle is full again. */
    public final long recharged;

    public Journey(ElectricProblem problem, ElectricTour tour) {
        this.problem = problem;
        this.tour = tour;
        Map<ElectricStop, Integer> positions = new HashMap<>();
        tour.stops().forEach(stop -> positions.put(stop, positions.size()));
        taken = requests(stop -> !stop.isPickup() && !positions.containsKey(stop.partner()));
        left = requests(stop -> stop.isPickup() && !positions.containsKey(stop.partner()));
        reversed = requests(stop ->
                !stop.isPickup() && positions.getOrDefault(stop.partner(), -1) > positions.getOrDefault(stop, -1));
        initialLoad = taken.stream().mapToLong(ElectricRequest::amount).sum();

        Travel travel = problem.travel();
        List<Call> made = new ArrayList<>();
        long load = initialLoad;
        long clock = tour.start();
        long driven = 0;
        int from = problem.depot();
        for (ElectricStop stop : tour.stops()) {
            clock += travel.durations().get(from, stop.location());
            driven += travel.distances().get(from, stop.location());
            from = stop.location();
            if (stop.isPickup()) {
                load += stop.request().amount();
            } else if (!reversed.contains(stop.request())) {
                load -= stop.request().amount();
            }
            made.add(new Call(stop, clock, load));
        }
        calls = List.copyOf(made);
        distance = driven + travel.distances().get(from, problem.depot());
        end = clock + travel.durations().get(from, problem.depot());
        recharged = end + problem.rechargeTime(distance);
    }

    public static List<Journey> allOf(ElectricProblem problem, List<ElectricTour> tours) {
        return tours.stream().map(tour -> new Journey(problem, tour)).toList();
    }

    public int vehicle() {
        return tour.vehicle();
    }

    public long start() {
        return tour.start();
    }

    public long duration() {
        return end - start();
    }

    public long heaviestLoad() {
        return calls.stream().mapToLong(Call::load).reduce(initialLoad, Math::max);
    }

    private List<ElectricRequest> requests(Predicate<ElectricStop> test) {
        return tour.stops().stream().filter(test).map(ElectricStop::request).toList();
    }

    /** The load is that after the stop. */
    public record Call(ElectricStop stop, long arrival, long load) {
        /** Zero or less if it is on time. */
        public long lateness() {
            return stop.isPickup() ? 0 : arrival - stop.request().deadline();
        }
    }

    /** Equal tours that hold the given objects, since Timefold tells values apart by their identity. */
    public static List<ElectricTour> withStopsOf(List<ElectricStop> values, List<ElectricTour> tours) {
        Map<ElectricStop, ElectricStop> own = values.stream().collect(Collectors.toMap(stop -> stop, stop -> stop));
        return tours.stream()
                .map(tour -> new ElectricTour(
                        tour.vehicle(),
                        tour.start(),
                        tour.stops().stream()
                                .map(stop -> requireNonNull(own.get(stop)))
                                .toList()))
                .toList();
    }
}
