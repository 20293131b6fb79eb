package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.rule.RouteSummary;
import io.github.tandemsolver.engine.internal.rule.Task;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * The reloads of a route that is being edited. It prices a single stop in a gap in constant time, with or without a reload on
 * either side. Edits keep the other reloads where they are, and the evaluator chooses them anew before a plan is kept.
 */
public final class Trips {
    private static final int NONE = -1;

    private final DraftRoute route;
    private final VehicleKind kind;
    private final TripLoads loads;
    private final TimeSegment trial = new TimeSegment();
    private final long maxReloads;

    /** By gap: the index of its reload, or {@link #NONE}. */
    int[] reloadAt = {NONE};

    // By position: from the departure to where its trip is loaded, from there to leaving it, and from reaching it to
    // the end.
    private TimeSegment[] toLoading = new TimeSegment[0];
    private TimeSegment[] inTrip = new TimeSegment[0];
    private TimeSegment[] toEnd = new TimeSegment[0];

    // By position: the latest release in its trip, up to it and from it on.
    private long[] releasedBy = new long[0];
    private long[] releasedFrom = new long[0];

    /** By gap, with its reload. */
    private long[] gapCosts = new long[0];

    private boolean isStale = true;
    private int reloads;
    private long dutyCost;
    private long detours;
    private long duty;

    // What the last call of price found.
    private int before;
    private int after;
    private long newDuty;

    Trips(DraftRoute route, StopTable table) {
        this.route = route;
        kind = route.kind;
        loads = new TripLoads(table, kind.vehicle.capacity());
        maxReloads = kind.vehicle.limit(Rule.MAX_RELOADS);
    }

    /** The least that the stop adds to the cost in this gap if that is below the limit; otherwise the limit. */
    public long price(int stop, int gap, long limit) {
        if (isStale) {
            rebuild();
        }
        Legs legs = kind.legs;
        int here = kind.tasks[stop].stop().location();
        int from = route.place[gap];
        int to = route.place[gap + 1];
        int first = nearestReload(from, here);
        int second = nearestReload(here, to);
        long straightIn = legs.costInto(from, here) - gapCosts[gap];
        long straightOut = legs.cost(here, to);
        long inByReload = costVia(from, first, here) - gapCosts[gap];
        long outByReload = costVia(here, second, to);
        long best = tryWith(stop, gap, NONE, NONE, straightIn + straightOut, limit);
        best = tryWith(stop, gap, NONE, second, straightIn + outByReload, best);
        best = tryWith(stop, gap, first, NONE, inByReload + straightOut, best);
        return tryWith(stop, gap, first, second, inByReload + outByReload, best);
    }

    /** After the insertion that was priced last. */
    public long newDuty() {
        return newDuty;
    }

    /** Before a stop is inserted. A single one gets the reloads that it is cheapest with. */
    void makeRoom(int stop, int gap, boolean isSingle) {
        before = NONE;
        after = reloadAt[gap];
        if (isSingle) {
            price(stop, gap, RouteSummary.FORBIDDEN);
        }
        reserve(route.size + 1);
        System.arraycopy(reloadAt, gap + 1, reloadAt, gap + 2, route.size - gap);
        reloadAt[gap] = before;
        reloadAt[gap + 1] = after;
        isStale = true;
    }

    /** Before the route keeps only some requests. Of the gaps that become one, a reload between two stops stays. */
    void keep(IntPredicate keepsRequest) {
        int kept = 0;
        int pending = NONE;
        for (int position = 1; position <= route.size; position++) {
            pending = Math.max(pending, reloadAt[position - 1]);
            if (keepsRequest.test(StopTable.requestOf(route.stop[position]))) {
                reloadAt[kept] = kept == 0 ? NONE : pending;
                kept++;
                pending = NONE;
            }
        }
        reloadAt[kept] = NONE;
        isStale = true;
    }

    void clear(int size) {
        reserve(size);
        Arrays.fill(reloadAt, 0, size + 1, NONE);
        isStale = true;
    }

    void copyFrom(Trips other, int size) {
        reserve(size);
        System.arraycopy(other.reloadAt, 0, reloadAt, 0, size + 1);
        isStale = true;
    }

    void copyFrom(Itinerary chosen) {
        clear(chosen.taskCount);
        for (int position = 0, tasks = 0; position < chosen.size; position++) {
            if (chosen.stops[position].isReload()) {
                reloadAt[tasks] = kind.vehicle.reloads().indexOf(chosen.stops[position]);
            } else {
                tasks++;
            }
        }
    }

    /** What the reloads and the duty add to the route's cost. */
    long addedCost() {
        return detours + dutyCost;
    }

    long duty() {
        return duty;
    }

    /** Tells whether the route is valid with these reloads. */
    boolean rebuild() {
        isStale = false;
        int size = route.size;
        if (toEnd.length < size + 2) {
            toLoading = segments(2 * size + 2);
            inTrip = segments(toLoading.length);
            toEnd = segments(toLoading.length);
            releasedBy = new long[toLoading.length];
            releasedFrom = new long[toLoading.length];
            gapCosts = new long[toLoading.length];
        }
        reloads = 0;
        detours = 0;
        for (int gap = 0; gap <= size; gap++) {
            gapCosts[gap] = reloadAt[gap] == NONE
                    ? route.gapCost[gap]
                    : costVia(route.place[gap], reloadAt[gap], route.place[gap + 1]);
            detours += gapCosts[gap] - route.gapCost[gap];
            reloads += reloadAt[gap] == NONE ? 0 : 1;
        }
        summariseForward();
        summariseBackward();
        leave(0, reloadAt[0] == NONE ? releasedFrom[1] : 0);
        cross(0, reloadAt[0], releasedFrom[1]).append(toEnd[1]);
        duty = size == 0 ? 0 : trial.shortestDuty();
        dutyCost = kind.countsPrices ? Prices.ofDuty(kind.vehicle, duty) : 0;
        return loads.rebuild(route, reloadAt) && trial.isOnTime && duty <= kind.maxDuration && reloads <= maxReloads;
    }

    private void summariseForward() {
        toLoading[0].clear().waitUntil(kind.earliestStart);
        inTrip[0].clear();
        for (int position = 1; position <= route.size; position++) {
            int reload = reloadAt[position - 1];
            Task task = kind.tasks[route.stop[position]];
            releasedBy[position] = task.release();
            if (reload == NONE) {
                toLoading[position].set(toLoading[position - 1]);
                inTrip[position].set(inTrip[position - 1]).drive(route.gapTime[position - 1]);
                releasedBy[position] = Math.max(releasedBy[position], releasedBy[position - 1]);
            } else {
                int depot = locationOf(reload);
                toLoading[position].set(leave(position - 1, 0)).drive(kind.legs.time(route.place[position - 1], depot));
                inTrip[position]
                        .clear()
                        .visit(kind.reloads[reload])
                        .drive(kind.legs.time(depot, route.place[position]));
            }
            inTrip[position].visit(task);
        }
    }

    private void summariseBackward() {
        toEnd[route.size + 1].clear().append(0, 0, kind.latestEnd);
        releasedFrom[route.size + 1] = 0;
        for (int position = route.size; position > 0; position--) {
            Task task = kind.tasks[route.stop[position]];
            trial.clear().visit(task);
            toEnd[position].set(cross(position, reloadAt[position], releasedFrom[position + 1])
                    .append(toEnd[position + 1]));
            releasedFrom[position] =
                    Math.max(task.release(), reloadAt[position] == NONE ? releasedFrom[position + 1] : 0);
        }
    }

    private long tryWith(int stop, int gap, int first, int second, long detour, long limit) {
        if (detour >= limit) {
            return limit;
        }
        int count = reloads + (first == NONE ? 0 : 1) + (second == NONE ? 0 : 1) - (reloadAt[gap] == NONE ? 0 : 1);
        if (count > maxReloads || !loads.fits(stop, gap, first == NONE, second == NONE)) {
            return limit;
        }
        Task task = kind.tasks[stop];
        int here = task.stop().location();
        long release = Math.max(task.release(), second == NONE ? releasedFrom[gap + 1] : 0);
        leave(gap, first == NONE ? release : 0);
        go(route.place[gap], first, release, here).visit(task);
        go(here, second, releasedFrom[gap + 1], route.place[gap + 1]).append(toEnd[gap + 1]);
        if (!trial.isOnTime || trial.shortestDuty() > kind.maxDuration) {
            return limit;
        }
        long cost = detour + (kind.countsPrices ? Prices.ofDuty(kind.vehicle, trial.shortestDuty()) - dutyCost : 0);
        if (cost >= limit) {
            return limit;
        }
        before = first;
        after = second;
        newDuty = trial.shortestDuty();
        return cost;
    }

    /** Sets the trial to the route up to leaving a position, whose trip also waits for the given release. */
    private TimeSegment leave(int position, long release) {
        return trial.set(toLoading[position])
                .waitUntil(Math.max(release, releasedBy[position]))
                .append(inTrip[position]);
    }

    private TimeSegment cross(int gap, int reload, long release) {
        return reload == NONE
                ? trial.drive(route.gapTime[gap])
                : go(route.place[gap], reload, release, route.place[gap + 1]);
    }

    private TimeSegment go(int from, int reload, long release, int to) {
        if (reload == NONE) {
            return trial.drive(kind.legs.time(from, to));
        }
        int depot = locationOf(reload);
        return trial.drive(kind.legs.time(from, depot))
                .waitUntil(release)
                .visit(kind.reloads[reload])
                .drive(kind.legs.time(depot, to));
    }

    private int nearestReload(int from, int to) {
        int nearest = 0;
        for (int reload = 1; reload < kind.reloads.length; reload++) {
            nearest = costVia(from, reload, to) < costVia(from, nearest, to) ? reload : nearest;
        }
        return nearest;
    }

    private long costVia(int from, int reload, int to) {
        return kind.legs.costInto(from, locationOf(reload)) + kind.legs.cost(locationOf(reload), to);
    }

    private int locationOf(int reload) {
        return kind.reloads[reload].stop().location();
    }

    private void reserve(int size) {
        if (reloadAt.length <= size + 1) {
            reloadAt = Arrays.copyOf(reloadAt, 2 * size + 2);
        }
    }

    private static TimeSegment[] segments(int count) {
        return Stream.generate(TimeSegment::new).limit(count).toArray(TimeSegment[]::new);
    }
}
