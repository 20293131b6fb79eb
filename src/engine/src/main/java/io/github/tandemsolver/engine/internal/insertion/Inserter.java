package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Finds the cheapest place for a request in a whole draft. It remembers a lower bound for each request and route, so
 * one comparison rules out most routes. If the bounds would take too much memory, it tries the routes of the nearest
 * stops.
 */
public final class Inserter {
    /** Lets an insertion use as many vehicles as there are. */
    public static final int WHOLE_FLEET = Integer.MAX_VALUE;

    /** Bounds are kept for so many pairs of a request and a route. Larger plans try the routes of the nearest stops. */
    private static final int MOST_BOUNDS = 150_000;

    /** Under windows, the route that has the time is often not among the nearest. */
    private static final int MOST_BOUNDS_UNDER_WINDOWS = 1_000_000;

    private static final int NEAREST_STOPS = 24;

    /** If a request fits no route nearby, a search that trusts old bounds tries so many others. Any other search tries all. */
    private static final int FAR_ROUTES = 100;

    private final Draft draft;
    private final RouteScanner scanner;
    private final StopTable table;

    /** By request: no idle vehicle serves it for less. Negative until it is needed. */
    private final long[] leastAlone;

    /** By vehicle: the last insertion that looked at its route. */
    private final long[] scannedIn;

    private long insertions;
    /** By request: for each vehicle, a version of its route and then the bound that holds for that version. */
    private final long[][] bounds;

    private boolean idleIsLastResort;
    /** A changed route is looked at again only if these bits of a counter are zero. */
    private int staleMask;

    private boolean preferTouched;
    private Veto veto = Veto.NONE;
    private long cost;
    private int vehicle;
    private int firstGap;
    private int lastGap;

    public Inserter(Draft draft, RandomGenerator random) {
        this.draft = draft;
        idleIsLastResort = draft.problem.vehiclesFirst;
        scanner = new RouteScanner(draft, random);
        bounds = new long[draft.problem.requestCount][];
        Arrays.fill(bounds, new long[0]);
        table = draft.problem.stops;
        leastAlone = new long[draft.problem.requestCount];
        Arrays.fill(leastAlone, -1);
        scannedIn = new long[draft.problem.vehicleCount];
    }

    public void blinkRate(double rate) {
        scanner.blinkRate(rate);
    }

    /** Looks at other routes only if those edited since the last commit have no place. */
    public void preferTouchedRoutes(boolean prefer) {
        preferTouched = prefer;
    }

    /** Mostly goes on believing a bound after its route has changed, which is usually by only a few stops. */
    public void trustOldBounds() {
        staleMask = 3;
    }

    public void obey(Veto veto) {
        this.veto = veto;
    }

    public void letIdleVehiclesCompete() {
        idleIsLastResort = false;
    }

    /** Puts the request alone on the idle vehicle that serves it cheapest, and tells whether there is one. */
    public boolean insertAlone(int request) {
        cost = RouteScanner.UNLIMITED;
        vehicle = Draft.NONE;
        scanIdle(request);
        return insertFound(request);
    }

    /** Inserts the request at its cheapest valid place, and tells whether there is one. */
    public boolean insert(int request, int maxVehicles) {
        return insert(request, maxVehicles, RouteScanner.UNLIMITED);
    }

    /**
     * Inserts the request at its cheapest valid place, if that costs less than the limit. Where vehicles count first,
     * an idle one is the last resort; otherwise it competes on cost.
     */
    public boolean insert(int request, int maxVehicles, long limit) {
        cost = limit;
        vehicle = Draft.NONE;
        int held = draft.vehicleOfRelated(request);
        if (held != Draft.NONE) {
            if (held != Draft.SEVERAL && !draft.fleet.isClosed(held)) {
                tryRoute(draft.route(held), request);
            }
            return insertFound(request);
        }
        // The routes just ruined are the likeliest homes, and their costs then rule out most others.
        IndexSet touched = draft.touched();
        for (int i = 0; i < touched.size(); i++) {
            DraftRoute route = draft.route(touched.get(i));
            if (route.size > 0) {
                tryRoute(route, request);
            }
        }
        if (!preferTouched || vehicle == Draft.NONE) {
            scanUntouched(request);
        }
        if (draft.used().size() < maxVehicles
                && (vehicle == Draft.NONE || !idleIsLastResort)
                && leastAlone(request) < cost) {
            scanIdle(request);
        }
        return insertFound(request);
    }

    private boolean insertFound(int request) {
        if (vehicle == Draft.NONE) {
            return false;
        }
        draft.insert(request, vehicle, firstGap, lastGap);
        return true;
    }

    private void scanIdle(int request) {
        List<VehicleKind> kinds = draft.problem.kinds;
        for (int i = 0; i < kinds.size(); i++) {
            int idle = draft.idleVehicle(kinds.get(i));
            if (idle != Draft.NONE) {
                tryRoute(draft.route(idle), request);
            }
        }
    }

    private long leastAlone(int request) {
        if (leastAlone[request] < 0) {
            leastAlone[request] = RouteScanner.UNLIMITED;
            for (VehicleKind kind : draft.problem.kinds) {
                long legs = kind.legs.cost(kind.origin, table.location[StopTable.first(request)])
                        + kind.legs.cost(table.location[table.last(request)], kind.vehicle.end());
                leastAlone[request] =
                        Math.min(leastAlone[request], kind.fixedCost + (kind.reloads.length == 0 ? legs : 0));
            }
        }
        return leastAlone[request];
    }

    private void scanUntouched(int request) {
        if ((long) draft.fleet.highestUsed * bounds.length
                <= (table.hasWindows ? MOST_BOUNDS_UNDER_WINDOWS : MOST_BOUNDS)) {
            scanByBounds(request);
            return;
        }
        insertions++;
        scanRoutesNear(StopTable.first(request), request);
        if (table.isPair(request)) {
            scanRoutesNear(table.last(request), request);
        }
        IndexSet used = draft.used();
        int count =
                staleMask == 0 ? used.size() : cost < RouteScanner.UNLIMITED ? 0 : Math.min(FAR_ROUTES, used.size());
        int offset = (int) (draft.effort.spent() % Math.max(1, used.size()));
        for (int i = 0; i < count; i++) {
            scanOnce(used.get((offset + i) % used.size()), request);
        }
    }

    private void scanRoutesNear(int stop, int request) {
        int[] neighbours = draft.problem.neighbours.of(stop);
        for (int i = 0; i < Math.min(NEAREST_STOPS, neighbours.length); i++) {
            int other = draft.vehicleOf(StopTable.requestOf(neighbours[i]));
            if (other != Draft.NONE) {
                scanOnce(other, request);
            }
        }
        draft.effort.add(NEAREST_STOPS / 2);
    }

    private void scanOnce(int other, int request) {
        if (scannedIn[other] != insertions && draft.roomAtStart[other] >= roomNeededBy(request)) {
            scannedIn[other] = insertions;
            if (draft.versions[other] > 0 && !draft.fleet.isClosed(other)) {
                tryRoute(draft.route(other), request);
            }
        }
    }

    private void scanByBounds(int request) {
        int highest = draft.fleet.highestUsed;
        if (bounds[request].length <= 2 * highest) {
            bounds[request] = Arrays.copyOf(bounds[request], 2 * (highest + highest / 8 + 4));
        }
        long[] known = bounds[request];
        long[] versions = draft.versions;
        IndexSet used = draft.used();
        int count = used.size();
        int tick = (int) draft.effort.spent();
        long[] room = draft.roomAtStart;
        long needed = roomNeededBy(request);
        for (int i = 0; i < count; i++) {
            int other = used.get(i);
            if (room[other] < needed) {
                continue;
            }
            boolean doubtful = known[2 * other + 1] < cost
                    || (((other + tick) & staleMask) == 0 && known[2 * other] != versions[other]);
            if (doubtful && versions[other] > 0 && !draft.fleet.isClosed(other)) {
                known[2 * other] = versions[other];
                known[2 * other + 1] = scanAndBound(draft.route(other), request);
            }
        }
        draft.effort.add(count / 4);
    }

    private long scanAndBound(DraftRoute route, int request) {
        // Without a limit the bound is exact, and so holds for every later question too.
        if (scanner.scan(route, request, RouteScanner.UNLIMITED) && scanner.cost() < cost) {
            take(route, request);
        }
        return scanner.lowerBound();
    }

    private long roomNeededBy(int request) {
        return table.reserved[StopTable.first(request) * table.dimensions];
    }

    private void tryRoute(DraftRoute route, int request) {
        if (scanner.scan(route, request, cost)) {
            take(route, request);
        }
    }

    private void take(DraftRoute route, int request) {
        if (veto.forbids(route, request)) {
            return;
        }
        vehicle = route.vehicle;
        cost = scanner.cost();
        firstGap = scanner.firstGap();
        lastGap = scanner.lastGap();
    }
}
