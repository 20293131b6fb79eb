package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The orders in which removed requests are put back. Varying them lets greedy insertion reach different plans. */
public final class InsertionOrders {
    private final long[][] wheel;
    private final long[] farthest;
    private final long[] mostImportant;
    private final long[] mostForItsSize;
    private final boolean prioritised;

    public InsertionOrders(IndexedProblem problem) {
        StopTable stops = problem.stops;
        long[] largest = keys(problem, request -> {
            int first = StopTable.first(request) * stops.dimensions;
            return -stops.atStart[first] - Math.max(0, stops.change[first]);
        });
        farthest = keys(
                problem,
                request -> -remoteness(problem, StopTable.first(request)) - remoteness(problem, stops.last(request)));
        long[] nearest = keys(problem, request -> remoteness(problem, StopTable.first(request)));
        long[] tightest =
                keys(problem, request -> width(stops, StopTable.first(request)) + width(stops, stops.last(request)));
        long[] earliest = keys(problem, request -> stops.open[StopTable.first(request)]);
        long[] latest = keys(problem, request -> -stops.close[stops.last(request)]);
        wheel = new long[][] {largest, farthest, farthest, nearest, tightest, tightest, earliest, latest};
        mostImportant = keys(
                problem,
                request -> problem.isOptional(request)
                        ? Request.NO_LIMIT + 1 - problem.prizeOf(request)
                        : -problem.priorityOf(request));
        mostForItsSize = keys(problem, request -> {
            double worth = 1.0 + (double) (problem.priorityOf(request) + problem.prizeOf(request));
            return Double.doubleToLongBits((1.0 - (double) largest[request]) / worth);
        });
        prioritised = Arrays.stream(mostImportant).anyMatch(key -> key != 0);
    }

    /** One time in three the order stays random. */
    public void arrange(IntList requests, boolean someStayOut, RandomGenerator random) {
        requests.shuffle(random);
        int choice = random.nextInt(wheel.length * 3 / 2);
        if (choice < wheel.length) {
            requests.sortBy(wheel[choice]);
        }
        if (someStayOut && random.nextInt(8) == 0) {
            requests.sortBy(mostForItsSize);
        } else if (prioritised && random.nextInt(someStayOut ? 2 : 8) == 0) {
            requests.sortBy(mostImportant);
        }
    }

    void hardestFirst(IntList requests) {
        requests.sortBy(farthest);
        requests.sortBy(mostImportant);
    }

    private static long[] keys(IndexedProblem problem, IntToLongFunction key) {
        return IntStream.range(0, problem.requestCount).mapToLong(key).toArray();
    }

    private static long width(StopTable stops, int stop) {
        return stops.close[stop] - stops.open[stop];
    }

    private static long remoteness(IndexedProblem problem, int stop) {
        long least = problem.kinds.isEmpty() ? 0 : Long.MAX_VALUE;
        for (VehicleKind kind : problem.kinds) {
            int base = kind.vehicle.start() == Vehicle.ANYWHERE ? kind.vehicle.end() : kind.vehicle.start();
            least = Math.min(least, kind.vehicle.distance(base, problem.stops.location[stop]));
        }
        return least;
    }
}
