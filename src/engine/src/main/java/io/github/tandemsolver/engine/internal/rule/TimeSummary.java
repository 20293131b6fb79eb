package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Progress;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The earliest times of a route with several windows a stop, setups and breaks, for each number of breaks taken so far. It
 * follows an insertion until waiting has absorbed the delay. The rules on windows and breaks share one of these.
 */
final class TimeSummary implements RouteSummary {
    private static final int MOST_BREAKS = 8;

    /** Above every time, yet safe to add to. */
    private static final long NEVER = Long.MAX_VALUE / 2;

    private final long costPerWorkTime;
    private final long[][] breakWindows;
    private final long[] breakDurations;
    private final int width;

    /** By the number of breaks taken: when the vehicle can leave where the walk has got to. */
    private final long[] ready;

    /** The same for each position of the route. */
    private long[] readyAt = new long[0];

    private int location;
    private long setups;

    private TimeSummary(Vehicle vehicle) {
        costPerWorkTime = vehicle.costPerWorkTime();
        List<Break> breaks = Progress.of(vehicle).openBreaks(vehicle);
        breakWindows =
                breaks.stream().map(rest -> Task.boundsOf(rest.windows())).toArray(long[][]::new);
        breakDurations = breaks.stream().mapToLong(Break::duration).toArray();
        width = breakWindows.length + 1;
        ready = new long[width];
    }

    /** Null for so many breaks that the evaluator is quicker. */
    static @Nullable TimeSummary of(Vehicle vehicle) {
        return vehicle.breaks().size() > MOST_BREAKS ? null : new TimeSummary(vehicle);
    }

    /** Whether another rule or price in use depends on the times too, which only the evaluator can combine. */
    static boolean isIncomplete(Vehicle vehicle, List<SideConstraint> inUse) {
        return inUse.stream()
                .map(other -> other.summary(vehicle))
                .anyMatch(other ->
                        other instanceof DutySummary || other instanceof RideSummary || other instanceof DelaySummary);
    }

    @Override
    public long rebuild(RouteView route) {
        int size = route.size();
        if (readyAt.length < (size + 1) * width) {
            readyAt = new long[2 * (size + 1) * width];
        }
        Arrays.fill(ready, NEVER);
        ready[0] = route.earliestLeave(0);
        location = route.locationAt(0);
        setups = 0;
        for (int position = 0; position <= size; position++) {
            if (position > 0) {
                visit(route.travelTime(position - 1), route.timingAt(position));
            }
            for (int taken = 0; taken < width; taken++) {
                readyAt[position * width + taken] = ready[taken];
            }
        }
        return size == 0 || ends(route, route.travelTime(size)) ? priceOfSetups(route) : FORBIDDEN;
    }

    @Override
    public long price(RouteView route, Insertion insertion) {
        int gap = insertion.firstGap;
        for (int taken = 0; taken < width; taken++) {
            ready[taken] = readyAt[gap * width + taken];
        }
        location = route.locationAt(gap);
        setups = 0;
        boolean isOnTime = visit(insertion.intoFirst, insertion.first);
        for (long travel = insertion.fromFirst;
                isOnTime;
                travel = ++gap == insertion.lastGap ? insertion.intoLast : route.travelTime(gap)) {
            insertion.walked += width;
            if (gap == insertion.lastGap && insertion.isPair) {
                isOnTime = visit(travel, insertion.last);
                travel = insertion.fromLast;
            }
            if (gap == route.size()) {
                return ends(route, travel) ? priceOfSetups(route) : FORBIDDEN;
            }
            Task next = route.timingAt(gap + 1);
            setups -= route.locationAt(gap) == route.locationAt(gap + 1) ? 0 : next.setup();
            isOnTime &= visit(travel, next);
            if (gap >= insertion.lastGap && isNoLaterThan(gap + 1)) {
                return priceOfSetups(route);
            }
        }
        return FORBIDDEN;
    }

    private boolean visit(long travel, Task task) {
        long setup = task.stop().location() == location ? 0 : task.setup();
        location = task.stop().location();
        setups += setup;
        drive(travel);
        boolean isOnTime = false;
        for (int taken = 0; taken < width; taken++) {
            long start = startIn(task.windows(), ready[taken]);
            isOnTime |= start != NEVER;
            ready[taken] = Math.min(NEVER, start + setup + task.work());
        }
        return isOnTime;
    }

    private boolean ends(RouteView route, long travel) {
        drive(travel);
        return ready[width - 1] <= route.latestArrival(route.size() + 1);
    }

    /** Turns the times of leaving into times of arrival. The vehicle drives on until a break may start. */
    private void drive(long travel) {
        for (int before = width - 1; before >= 0; before--) {
            long time = ready[before];
            long remaining = travel;
            ready[before] = time + remaining;
            for (int rest = before; rest < width - 1; rest++) {
                long start = startIn(breakWindows[rest], time);
                if (start == NEVER) {
                    break;
                }
                remaining -= Math.min(remaining, start - time);
                time = start + breakDurations[rest];
                ready[rest + 1] = Math.min(ready[rest + 1], time + remaining);
            }
        }
    }

    private boolean isNoLaterThan(int position) {
        for (int taken = 0; taken < width; taken++) {
            if (ready[taken] > readyAt[position * width + taken]) {
                return false;
            }
        }
        return true;
    }

    private long priceOfSetups(RouteView route) {
        return route.countsPrices() ? costPerWorkTime * setups : 0;
    }

    private static long startIn(long[] windows, long time) {
        for (int i = 0; i < windows.length; i += 2) {
            if (time <= windows[i + 1]) {
                return Math.max(time, windows[i]);
            }
        }
        return NEVER;
    }
}
