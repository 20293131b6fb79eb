package io.github.tandemsolver.engine.internal.problem;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.Tolerances;
import io.github.tandemsolver.engine.internal.rule.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The stops as columns. Request {@code r} has stop {@code 2r} and, if it is a pair, stop {@code 2r + 1}. Several
 * windows are reduced to the span that covers them all.
 */
public final class StopTable {
    public final int[] location;
    public final long[] open;
    public final long[] close;

    /** At least one, so that loads need no special case. */
    public final int dimensions;
    /** By stop and dimension: the load after the stop minus the load before. */
    public final long[] change;
    /** By stop and dimension: what is loaded at the vehicle's start. */
    public final long[] atStart;

    /** By stop and dimension: what takes room at the start or, if {@link #isOneWay}, where the route is fullest. */
    public final long[] reserved;

    /** Whether there are only single stops, and either none delivers or none picks up. Their order then doesn't matter to loads. */
    public final boolean isOneWay;

    /** Whether the order of stops can make one late. */
    public final boolean hasWindows;

    public final boolean hasPairs;
    public final boolean hasSingles;
    public final boolean hasReleaseTimes;

    private final Stop[] stops;
    private final BitSet done = new BitSet();
    private final boolean[] pair;
    private final Map<Stop, Integer> indices = new HashMap<>();
    private final Map<Integer, Integer> usersOfLocation = new HashMap<>();

    StopTable(Problem problem, boolean windowsClose) {
        List<Request> requests = problem.requests();
        int count = 2 * requests.size();
        dimensions = Math.max(1, problem.dimensions());
        stops = new Stop[count];
        pair = new boolean[requests.size()];
        location = new int[count];
        open = new long[count];
        close = new long[count];
        change = new long[count * dimensions];
        atStart = new long[count * dimensions];
        for (int request = 0; request < requests.size(); request++) {
            pair[request] = requests.get(request).isPair();
            describe(first(request), requests.get(request).first());
            if (pair[request]) {
                describe(last(request), requests.get(request).last());
            }
        }

        if (!windowsClose) {
            Arrays.fill(close, TimeWindow.ALWAYS.close());
        } else {
            narrowByRides(problem);
            problem.vehicles().forEach(this::widenByProgress);
        }
        problem.vehicles()
                .forEach(vehicle ->
                        vehicle.reloads().forEach(reload -> usersOfLocation.merge(reload.location(), 1, Integer::sum)));
        hasReleaseTimes = requests.stream().anyMatch(request -> request.releaseTime() > 0);
        problem.vehicles().forEach(vehicle -> usersOfLocation.merge(vehicle.start(), 1, Integer::sum));
        hasSingles = requests.stream().anyMatch(request -> !request.isPair());
        hasPairs = requests.stream().anyMatch(Request::isPair);
        hasWindows = problem.stops().stream().anyMatch(stop -> !stop.windows().equals(List.of(TimeWindow.ALWAYS)));
        boolean delivers = Arrays.stream(atStart).anyMatch(amount -> amount > 0);
        isOneWay = windowsClose
                && !hasPairs
                && (!delivers || IntStream.range(0, change.length).allMatch(i -> atStart[i] + change[i] == 0));
        reserved = isOneWay && !delivers ? change : atStart;
    }

    public static int requestOf(int stop) {
        return stop >> 1;
    }

    public static int first(int request) {
        return 2 * request;
    }

    public static boolean isDelivery(int stop) {
        return (stop & 1) == 1;
    }

    public int last(int request) {
        return pair[request] ? 2 * request + 1 : 2 * request;
    }

    public boolean isPair(int request) {
        return pair[request];
    }

    public int stopCount(int request) {
        return pair[request] ? 2 : 1;
    }

    public Stop stop(int index) {
        return stops[index];
    }

    public int indexOf(Stop stop) {
        return requireNonNull(indices.get(stop), "The stop is not part of the problem.");
    }

    Work workOf(Vehicle vehicle) {
        long[] least = new long[stops.length];
        Task[] tasks = new Task[stops.length];
        boolean exact = true;
        for (Map.Entry<Stop, Integer> entry : indices.entrySet()) {
            Stop stop = entry.getKey();
            boolean shared = usersOfLocation.getOrDefault(stop.location(), 0) > 1;
            least[entry.getValue()] = stop.service(vehicle) + (shared ? 0 : stop.setup(vehicle));
            least[entry.getValue()] *= done.get(entry.getValue()) ? 0 : 1;
            exact &= !shared || stop.setup(vehicle) == 0;
            int index = entry.getValue();
            tasks[index] = Task.of(stop, open[index], close[index], least[index], shared ? stop.setup(vehicle) : 0);
        }
        return new Work(least, tasks, exact);
    }

    /** A ride limit carries each window of a pair over to the other stop, which often has none. */
    private void narrowByRides(Problem problem) {
        Map<String, Vehicle> types = new HashMap<>();
        problem.vehicles().forEach(vehicle -> types.putIfAbsent(vehicle.type(), vehicle));
        for (int request = 0; request < pair.length; request++) {
            Stop pickup = stops[first(request)];
            if (pickup.request().maxRideTime() != Request.NO_LIMIT) {
                long apart = pickup.request().maxRideTime()
                        + types.values().stream()
                                .mapToLong(vehicle -> pickup.setup(vehicle) + pickup.service(vehicle))
                                .max()
                                .orElse(0);
                open[first(request)] = Math.max(open[first(request)], open[last(request)] - apart);
                close[last(request)] = Math.min(close[last(request)], close[first(request)] + apart);
            }
        }
    }

    /** To the search, a stop that is done takes no time and is always open. One that must be late closes later. */
    private void widenByProgress(Vehicle vehicle) {
        Progress progress = Progress.of(vehicle);
        for (Tolerances.Key late : progress.tolerances().excesses().keySet()) {
            for (Stop stop : late.stop() == null || late.stop().isReload()
                    ? List.<Stop>of()
                    : late.stop().request().stops()) {
                List<TimeWindow> windows = progress.tolerances().windowsOf(stop);
                setWindow(
                        stop,
                        windows.get(0).open(),
                        windows.get(windows.size() - 1).close());
            }
        }
        History history = progress.history();
        for (Stop stop : history == null ? List.<Stop>of() : history.done().stops()) {
            if (!stop.isReload()) {
                done.set(indexOf(stop));
                setWindow(stop, 0, Request.NO_LIMIT);
                if (stop.kind() == Stop.Kind.PICKUP) {
                    // Its ride begins when it really did.
                    List<TimeWindow> windows =
                            progress.tolerances().windowsOf(stop.request().last());
                    setWindow(
                            stop.request().last(),
                            windows.get(0).open(),
                            windows.get(windows.size() - 1).close());
                }
            }
        }
    }

    private void setWindow(Stop stop, long opens, long closes) {
        open[indexOf(stop)] = opens;
        close[indexOf(stop)] = closes;
    }

    private void describe(int index, Stop stop) {
        stops[index] = stop;
        indices.put(stop, index);
        usersOfLocation.merge(stop.location(), 1, Integer::sum);
        location[index] = stop.location();
        open[index] = stop.windows().get(0).open();
        close[index] = stop.windows().get(stop.windows().size() - 1).close();
        for (int dimension = 0; dimension < dimensions; dimension++) {
            change[index * dimensions + dimension] = stop.loadChange(dimension);
            atStart[index * dimensions + dimension] = stop.loadAtStart(dimension);
        }
    }

    /** The least time at each stop for one type of vehicle, and whether no order of stops ever needs more. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Work(long[] least, Task[] tasks, boolean exact) {}
}
