package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;

/** What the operators of one thread share, and the plain edits of trips. */
final class OperatorContext {
    final NumberedProblem network;
    final ElectricProblem problem;
    final Effort effort;
    final RandomGenerator random;

    OperatorContext(NumberedProblem network, Effort effort, RandomGenerator random) {
        this.network = network;
        this.effort = effort;
        this.random = random;
        problem = network.source;
    }

    Trip trip(int... stops) {
        effort.add(12 + stops.length * (4 + stops.length / 8));
        return new Trip(network, stops);
    }

    /** Whether the trip keeps every rule that it can be held to alone, if it leaves at that time. */
    boolean isSound(Trip trip, long start) {
        return trip.valid && trip.latestStart() >= start && trip.duration <= problem.drivingLimit();
    }

    /** The trip itself if it has no such stop. */
    Trip without(Trip trip, IntPredicate goes) {
        effort.add(2 + trip.size);
        int[] kept = Stops.without(trip.stops(), goes);
        return kept.length == trip.size ? trip : trip(kept);
    }

    /** A new list, in which the trips keep their places even if they are now empty. */
    List<Trip> withoutRequests(List<Trip> trips, IntPredicate goes) {
        List<Trip> rest = new ArrayList<>(trips);
        rest.replaceAll(trip -> without(trip, stop -> goes.test(NumberedProblem.requestOf(stop))));
        return rest;
    }

    /** Takes requests out until all trips are valid. A removal can add load, or distance where a detour is shorter. */
    List<Trip> shed(List<Trip> trips) {
        List<Trip> rest = new ArrayList<>(trips);
        for (int i = 0; i < rest.size(); i++) {
            Trip trip = rest.get(i);
            if (!trip.valid) {
                int request = NumberedProblem.requestOf(trip.stopAt(1 + random.nextInt(trip.size)));
                rest = withoutRequests(rest, each -> each == request);
                i = -1;
            }
        }
        rest.removeIf(trip -> trip.size == 0);
        return rest;
    }

    /** By stop: the last of the trips that visits it, or minus one. */
    int[] holders(List<Trip> trips) {
        int[] holder = new int[network.depot];
        Arrays.fill(holder, -1);
        for (int i = 0; i < trips.size(); i++) {
            Trip trip = trips.get(i);
            for (int position = 1; position <= trip.size; position++) {
                holder[trip.stopAt(position)] = i;
            }
        }
        effort.add(10 + network.requests + trips.size());
        return holder;
    }

    long distance(int[] stops) {
        long distance = 0;
        int at = network.depot;
        for (int stop : stops) {
            distance += network.distance(at, stop);
            at = stop;
        }
        effort.add(4 + stops.length);
        return stops.length == 0 ? 0 : distance + network.distance(at, network.depot);
    }

    /** Up to {@code most} of the numbers below {@code count} that pass the test, in random order. */
    int[] sample(int count, int most, IntPredicate passes) {
        IntList left = new IntList();
        for (int i = 0; i < count; i++) {
            if (passes.test(i)) {
                left.add(i);
            }
        }
        int[] chosen = new int[Math.min(most, left.size())];
        Arrays.setAll(chosen, i -> left.swapRemove(random.nextInt(left.size())));
        effort.add(10 + count);
        return chosen;
    }

    static long distanceOf(List<Trip> trips) {
        long distance = 0;
        for (Trip trip : trips) {
            distance += trip.distance;
        }
        return distance;
    }
}
