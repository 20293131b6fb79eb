package io.github.tandemsolver.electric.internal.model;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.electric.api.ElectricTour;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** The rules that a plan breaks, a sentence each. Vehicles count from one. */
public final class Violations {
    private final LongFunction<String> distance;
    private final LongFunction<String> time;
    private final List<String> found = new ArrayList<>();

    private Violations(LongFunction<String> distance, LongFunction<String> time) {
        this.distance = distance;
        this.time = time;
    }

    /** The functions put quantities into the reader's units. */
    public static List<String> of(
            ElectricProblem problem,
            List<ElectricTour> tours,
            LongFunction<String> distance,
            LongFunction<String> time) {
        Violations violations = new Violations(distance, time);
        List<Journey> journeys = Journey.allOf(problem, tours);
        journeys.forEach(violations::checkTour);
        journeys.stream()
                .collect(Collectors.groupingBy(Journey::vehicle, TreeMap::new, Collectors.toList()))
                .forEach((vehicle, own) -> violations.checkDay(vehicle, new Workday(own), problem));
        violations.checkTransfers(journeys, problem);
        return List.copyOf(violations.found);
    }

    private void checkTour(Journey journey) {
        ElectricProblem problem = journey.problem;
        if (journey.distance > problem.range()) {
            found.add("The %s is %s long, but the range is %s."
                    .formatted(name(journey), distance.apply(journey.distance), distance.apply(problem.range())));
        }
        if (journey.heaviestLoad() > problem.capacity()) {
            found.add("The %s carries %s, but the capacity is %s."
                    .formatted(name(journey), journey.heaviestLoad(), problem.capacity()));
        }
        journey.reversed.forEach(request -> found.add("The " + request + " is delivered before it is picked up."));
        for (Journey.Call call : journey.calls) {
            if (call.lateness() > 0) {
                ElectricRequest request = call.stop().request();
                found.add("The %s is delivered at %s, after its deadline of %s."
                        .formatted(request, time.apply(call.arrival()), time.apply(request.deadline())));
            }
        }
    }

    private void checkDay(int vehicle, Workday day, ElectricProblem problem) {
        day.falseStarts()
                .forEach(early -> found.add("The %s leaves before the vehicle is back and recharged, at %s."
                        .formatted(name(early.journey()), time.apply(early.ready()))));
        if (day.overtime() > 0) {
            found.add("Vehicle %s drives for %s, but the driving limit is %s."
                    .formatted(vehicle + 1, time.apply(day.driving()), time.apply(problem.drivingLimit())));
        }
    }

    private void checkTransfers(List<Journey> journeys, ElectricProblem problem) {
        List<Transfer> transfers = Transfer.among(journeys);
        for (Transfer transfer : transfers) {
            if (!problem.allowsTransfers()) {
                found.add("The " + transfer.request() + " changes tours, but transfers are forbidden.");
            }
            if (transfer.earliness() > 0) {
                found.add("The %s leaves before the goods of %s reach the depot, at %s."
                        .formatted(name(transfer.to()), transfer.request(), time.apply(transfer.from().end)));
            }
        }
        Set<ElectricRequest> whole = transfers.stream().map(Transfer::request).collect(Collectors.toSet());
        Set<Journey> deadlocked = Transfer.deadlocked(transfers);
        for (Journey journey : journeys) {
            journey.left.stream()
                    .filter(request -> !whole.contains(request))
                    .forEach(request -> found.add("The " + request + " is picked up, but not delivered."));
            journey.taken.stream()
                    .filter(request -> !whole.contains(request))
                    .forEach(request -> found.add("The " + request + " is delivered, but not picked up."));
            if (deadlocked.contains(journey)) {
                found.add("The " + name(journey) + " depends on a loop of tours that wait for each other's goods.");
            }
        }
    }

    private String name(Journey journey) {
        return "tour of vehicle " + (journey.vehicle() + 1) + " at " + time.apply(journey.start());
    }
}
