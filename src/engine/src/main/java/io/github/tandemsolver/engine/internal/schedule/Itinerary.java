package io.github.tandemsolver.engine.internal.schedule;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import io.github.tandemsolver.engine.internal.progress.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a route's order and reloads alone: legs, work times and loads. Its stops are the tasks with the reloads
 * between them, and leg {@code i} leads to stop {@code i}.
 */
public final class Itinerary {
    private final OwnRules ownRules = new OwnRules();
    private final Map<Stop, Integer> positions = new HashMap<>();
    private @Nullable Vehicle vehicle;
    private Stop[] withReloads = new Stop[0];
    private long[] loads = new long[0];
    private int dimensions;

    /** The stops without the reloads. */
    public Stop[] tasks = new Stop[0];

    public int taskCount;
    public Stop[] stops = new Stop[0];
    public int size;
    public long[] travel = new long[0];
    public long[] setup = new long[0];
    public long[] service = new long[0];

    /** For a reload, when the goods that it loads are all released; zero for a task. */
    long[] release = new long[0];

    /** When the shift has begun and the goods of the first trip are released. */
    public long earliestDeparture;

    // What a day that is under way changes. Without one, they are the vehicle's and the stops' own values.
    public Progress progress = Progress.NONE;
    public Tolerances tolerances = Tolerances.NONE;
    /** Those that are still to be taken. */
    public List<Break> breaks = List.of();

    public long latestEnd;
    /** Null unless the vehicle has left. */
    public @Nullable History history;
    /** How many of the first stops are done. The next leg begins where the vehicle is next free. */
    public int done;
    /** By stop that is done. */
    final List<Timeline.Halt> halts = new ArrayList<>();
    /** The travel time from the last stop that is done to where the vehicle is next free. */
    private long approach;

    public boolean hasRideLimit;
    public boolean hasDueTime;
    public long totalTravelTime;
    public long totalDistance;

    /** Without what depends on the times. */
    public long totalCost;

    /** The reloads are by the task that follows them. */
    public void load(Vehicle vehicle, Stop[] tasks, int taskCount, @Nullable Stop @Nullable [] reloads) {
        this.vehicle = vehicle;
        this.tasks = tasks;
        this.taskCount = taskCount;
        stops = tasks;
        size = taskCount;
        if (reloads != null && taskCount > 0) {
            insert(reloads);
        }
        if (travel.length <= size) {
            travel = new long[2 * size + 1];
            setup = new long[travel.length];
            service = new long[travel.length];
            release = new long[travel.length];
        }
        positions.clear();
        readProgress(vehicle);
        measure(vehicle);
        computeLoads();
    }

    public Vehicle vehicle() {
        return requireNonNull(vehicle, "No route is loaded.");
    }

    public long work(int stop) {
        return setup[stop] + service[stop];
    }

    /** Of a stop, of the start (-1) or of the end (the number of stops). */
    public int locationAt(int position) {
        return position < 0 ? vehicle().start() : position == size ? vehicle().end() : stops[position].location();
    }

    /** Where the part of a leg begins that is still to be driven. */
    public int originOf(int leg) {
        return history != null && leg == done ? history.free().location() : locationAt(leg - 1);
    }

    /** The travel time before that part. */
    public long approachOn(int leg) {
        return leg == done ? approach : 0;
    }

    public long travelTimeBefore(int leg) {
        return Arrays.stream(travel, 0, leg).sum() + (leg > done ? approach : 0);
    }

    public long distanceOf(int leg) {
        int origin = originOf(leg);
        return vehicle().distance(origin, locationAt(leg))
                + (origin == locationAt(leg - 1) ? 0 : vehicle().distance(locationAt(leg - 1), origin));
    }

    public List<TimeWindow> windowsAt(int stop) {
        return tolerances.windowsOf(stops[stop]);
    }

    /** When a vehicle that has left goes on. Only the way to its end may lie before now. */
    public long resumption(History known) {
        return Math.max(known.free().time(), done < size ? progress.now() : 0);
    }

    public int tasksBefore(int position) {
        return size == taskCount
                ? position
                : (int) Arrays.stream(stops, 0, position)
                        .filter(stop -> !stop.isReload())
                        .count();
    }

    /** The position of the request's other stop, or of a single stop itself; -1 if it is not on this route. */
    public int partnerOf(int stop) {
        Request request = stops[stop].request();
        if (!request.isPair()) {
            return stop;
        }
        for (int i = positions.isEmpty() ? 0 : size; i < size; i++) {
            positions.put(stops[i], i);
        }
        return positions.getOrDefault(stops[stop].equals(request.first()) ? request.last() : request.first(), -1);
    }

    /** The position of the last reload before a stop, or -1 for the start. */
    public int loadingBefore(int stop) {
        int position = size == taskCount ? -1 : stop - 1;
        while (position >= 0 && !stops[position].isReload()) {
            position--;
        }
        return position;
    }

    /** The position of the first reload after a stop, or that of the end. */
    public int unloadingAfter(int stop) {
        int position = size == taskCount ? size : stop + 1;
        while (position < size && !stops[position].isReload()) {
            position++;
        }
        return position;
    }

    public boolean keepsOwnRule() {
        return ownRules.allow(vehicle(), tasks, taskCount);
    }

    /** What the vehicle's own cost adds to the distance or the cost. */
    public long extraCost() {
        return ownRules.cost(vehicle(), tasks, taskCount);
    }

    /** Replaces the legs' travel times, and drops the setups at locations where another stop might save them. */
    public void assumeBestCase(long[] travelTimes, IntPredicate isSharedLocation) {
        System.arraycopy(travelTimes, 0, travel, 0, size + 1);
        for (int i = 0; i < size; i++) {
            setup[i] = isSharedLocation.test(stops[i].location()) ? 0 : setup[i];
        }
    }

    /** By how much the load on a leg exceeds a limit, summed over the dimensions. */
    public long overload(int leg, Amount limit) {
        long excess = 0;
        for (int dimension = 0; dimension < Math.min(dimensions, limit.dimensions()); dimension++) {
            excess += Math.max(0, loads[leg * dimensions + dimension] - limit.get(dimension));
        }
        return excess;
    }

    public Amount loadOn(int leg) {
        return Amount.of(Arrays.copyOfRange(loads, leg * dimensions, (leg + 1) * dimensions));
    }

    /** The position of the pickup if this stop is a delivery with a ride limit that follows it; otherwise -1. */
    public int rideStart(int stop) {
        Request request = stops[stop].request();
        if (stops[stop].kind() == Stop.Kind.DELIVERY && request.maxRideTime() != Request.NO_LIMIT) {
            for (int i = stop - 1; i >= 0; i--) {
                if (stops[i].equals(request.first())) {
                    return i;
                }
            }
        }
        return -1;
    }

    private void insert(@Nullable Stop[] reloads) {
        if (withReloads.length <= 2 * taskCount) {
            withReloads = new Stop[3 * taskCount + 1];
        }
        stops = withReloads;
        size = 0;
        for (int task = 0; task <= taskCount; task++) {
            Stop reload = reloads[task];
            if (reload != null) {
                stops[size++] = reload;
            }
            if (task < taskCount) {
                stops[size++] = tasks[task];
            }
        }
    }

    private void readProgress(Vehicle vehicle) {
        progress = Progress.of(vehicle);
        tolerances = progress.tolerances();
        history = progress.history();
        breaks = progress.openBreaks(vehicle);
        latestEnd = tolerances.extend(vehicle.shift().close(), Rule.SHIFT_END, null);
        halts.clear();
        for (int i = 0; history != null && i < history.done().halts().size(); i++) {
            Timeline.Halt halt = history.done().halts().get(i);
            if (halts.size() < size && halt.stop().equals(stops[halts.size()])) {
                halts.add(halt);
            } else if (!halt.stop().isReload()) {
                break;
            }
        }
        done = halts.size();
    }

    private void measure(Vehicle vehicle) {
        hasRideLimit = false;
        hasDueTime = false;
        totalTravelTime = 0;
        totalDistance = 0;
        totalCost = size == 0 ? 0 : vehicle.fixedCost();
        earliestDeparture = progress.earliestStart(vehicle);
        approach = 0;
        travel[0] = 0;
        dimensions = vehicle.capacity().dimensions();
        int from = vehicle.start();
        int loading = -1;
        for (int i = 0; i < size; i++) {
            Stop stop = stops[i];
            Request request = stop.request();
            drive(vehicle, i, from, stop.location());
            setup[i] = stop.location() == from && originOf(i) == from ? 0 : stop.setup(vehicle);
            service[i] = stop.service(vehicle);
            if (i < done) {
                long taken = halts.get(i).end() - halts.get(i).start();
                setup[i] = Math.min(setup[i], taken);
                service[i] = taken - setup[i];
            }
            release[i] = 0;
            if (stop.isReload()) {
                loading = i;
            } else if (loading < 0) {
                earliestDeparture = Math.max(earliestDeparture, request.releaseTime());
            } else {
                release[loading] = Math.max(release[loading], request.releaseTime());
            }
            totalCost += stop.isReload() ? 0 : vehicle.costPerWorkTime() * work(i);
            hasRideLimit |= request.maxRideTime() != Request.NO_LIMIT;
            hasDueTime |= stop.due() != Request.NO_LIMIT;
            dimensions = Math.max(
                    dimensions,
                    Math.max(
                            request.pickedUp().dimensions(), request.delivered().dimensions()));
            from = stop.location();
        }
        if (size > 0) {
            drive(vehicle, size, from, vehicle.end());
        }
        if (history != null) {
            earliestDeparture = history.done().departure();
        }
    }

    private void drive(Vehicle vehicle, int leg, int from, int to) {
        int origin = originOf(leg);
        if (origin != from) {
            approach = add(vehicle, from, origin);
        }
        travel[leg] = add(vehicle, origin, to);
    }

    /** Returns the travel time. */
    private long add(Vehicle vehicle, int from, int to) {
        long time = vehicle.travelTime(from, to);
        totalTravelTime += time;
        totalDistance += vehicle.distance(from, to);
        totalCost += vehicle.cost(from, to);
        return time;
    }

    private void computeLoads() {
        if (loads.length < (size + 1) * dimensions) {
            loads = new long[travel.length * dimensions];
        }
        for (int dimension = 0; dimension < dimensions; dimension++) {
            long ofPairs = 0;
            for (int leg = 0, trip = 0; leg <= size; leg++, trip++) {
                long load = ofPairs + (history == null ? 0 : history.leftoverLoad(trip, dimension));
                int end = leg;
                for (; end < size && !stops[end].isReload(); end++) {
                    load += stops[end].loadAtStart(dimension);
                }
                loads[leg * dimensions + dimension] = load;
                for (; leg < end; leg++) {
                    long change = stops[leg].loadChange(dimension);
                    load += change;
                    ofPairs += stops[leg].kind() == Stop.Kind.SINGLE ? 0 : change;
                    loads[(leg + 1) * dimensions + dimension] = load;
                }
            }
        }
    }
}
