package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A plan being edited. Every request is on one route, whole and in order, or unserved, and related requests share their route. Changes can be rolled back to
 * the last commit, and allocate nothing once the buffers have grown. For one thread.
 */
public final class Draft {
    /** The vehicle of an unserved request. */
    public static final int NONE = -1;

    public static final int SEVERAL = -2;

    public final IndexedProblem problem;
    public final Effort effort;
    public final ExactCheck exact;
    public final VehicleUsage fleet;

    /** By vehicle: a number that changes whenever a commit changes its stops. Negated while the route is touched. */
    public final long[] versions;

    /** By vehicle in use: the room for goods from its start, in the first dimension. */
    public final long[] roomAtStart;

    private final DraftRoute[] routes;
    private final DraftRoute[] backups;
    private final Assignments assignments;
    private final int[] vehicleOf;
    private final IndexSet touched;
    private final IndexSet shrunk;

    private final Totals totals;
    private final Totals committed;
    private long lastVersion;

    /** Starts with every request unserved. */
    public Draft(IndexedProblem problem, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        exact = new ExactCheck(problem, effort);
        routes = new DraftRoute[problem.vehicleCount];
        backups = new DraftRoute[problem.vehicleCount];
        versions = new long[problem.vehicleCount];
        roomAtStart = new long[problem.vehicleCount];

        fleet = new VehicleUsage(problem);

        touched = new IndexSet(problem.vehicleCount);
        shrunk = new IndexSet(problem.vehicleCount);

        totals = new Totals(problem.vehiclesFirst);
        committed = new Totals(problem.vehiclesFirst);
        assignments = new Assignments(problem, totals);
        vehicleOf = assignments.vehicleOf;
        committed.copyFrom(totals);
    }

    /** The standing now. Hopeless requests count only with their prizes, and are not among the {@link #unserved()}. */
    public Totals totals() {
        return totals;
    }

    /** The standing at the last commit. */
    public Totals committed() {
        return committed;
    }

    public IndexSet unserved() {
        return assignments.unserved;
    }

    /** The unserved requests that are not optional. */
    public IndexSet missing() {
        return assignments.missing;
    }

    /** The vehicle that serves a request related to this one: {@link #NONE}, or {@link #SEVERAL}. */
    public int vehicleOfRelated(int request) {
        return problem.related.exist ? assignments.vehicleOfRelated(request) : NONE;
    }

    /** Whether no related request keeps this one off the vehicle. */
    public boolean mayJoin(int request, int vehicle) {
        int held = vehicleOfRelated(request);
        return held == NONE || held == vehicle;
    }

    /** The vehicles that have stops. */
    public IndexSet used() {
        return fleet.used;
    }

    /** The vehicles whose routes were edited since the last commit. */
    public IndexSet touched() {
        return touched;
    }

    public int vehicleOf(int request) {
        return vehicleOf[request];
    }

    /** The route as it is now. A rollback replaces the object. */
    public DraftRoute route(int vehicle) {
        DraftRoute route = routes[vehicle];
        if (route == null) {
            route = new DraftRoute(problem, vehicle);
            versions[vehicle] = ++lastVersion;
            routes[vehicle] = route;
        }
        return route;
    }

    /** The first vehicle of a kind that has no stops and is not closed, or {@link #NONE}. */
    public int idleVehicle(VehicleKind kind) {
        return fleet.idleVehicle(kind);
    }

    /** Puts an unserved request into the given gaps, valid or not. A single stop goes into the first. */
    public void insert(int request, int vehicle, int firstGap, int lastGap) {
        DraftRoute route = beginEdit(vehicle);
        if (problem.stops.isPair(request)) {
            route.insert(problem.stops.last(request), lastGap);
        }
        route.insert(StopTable.first(request), firstGap);
        assignments.move(request, vehicle);
        route.summarise();
        endEdit(route, !problem.stops.isPair(request));
        if (!mayJoin(request, vehicle)) {
            partFromRelated(request);
            closeGaps();
        }
    }

    /** Makes a request unserved, and tells whether it was free to go. This can break its route. */
    public boolean remove(int request) {
        boolean released = release(request);
        closeGaps();
        return released;
    }

    /** As {@link #remove}, but the stops stay in their route until {@link #closeGaps()}, which must come next. */
    public boolean release(int request) {
        if (vehicleOf[request] == NONE || problem.isBound(request)) {
            return false;
        }
        shrunk.add(vehicleOf[request]);
        assignments.move(request, NONE);
        return true;
    }

    public void closeGaps() {
        for (int i = 0; i < shrunk.size(); i++) {
            DraftRoute route = beginEdit(shrunk.get(i));
            route.dropDeparted(vehicleOf);
            route.summarise();
            endEdit(route, true);
        }
        shrunk.clear();
    }

    /** Removes every request that is free to leave the vehicle. */
    public void clear(int vehicle) {
        DraftRoute route = route(vehicle);
        for (int position = 1; position <= route.size; position++) {
            release(StopTable.requestOf(route.stop[position]));
        }
        closeGaps();
    }

    /**
     * Gives a vehicle these stops, valid or not. Their requests leave other routes, as do those related to them, and the vehicle's other requests
     * become unserved. The stops must be whole requests in order, and keep the vehicle's pins and bound requests.
     */
    public void assign(int vehicle, int[] stops) {
        DraftRoute route = beginEdit(vehicle);
        for (int position = 1; position <= route.size; position++) {
            assignments.move(StopTable.requestOf(route.stop[position]), NONE);
        }
        for (int stop : stops) {
            int request = StopTable.requestOf(stop);
            if (vehicleOf[request] != NONE && vehicleOf[request] != vehicle) {
                shrunk.add(vehicleOf[request]);
            }
            assignments.move(request, vehicle);
        }
        route.assign(stops, stops.length);
        endEdit(route, false);
        for (int stop : stops) {
            partFromRelated(StopTable.requestOf(stop));
        }
        closeGaps();
    }

    /** Lets the evaluator choose the reloads of the edited routes, which usually lowers the cost. */
    public void settle() {
        for (int i = 0; i < touched.size(); i++) {
            DraftRoute route = routes[touched.get(i)];
            if (route.hasProvisionalReloads) {
                totals.count(route, -1);
                endEdit(route, false);
            }
        }
    }

    /** Whether an edit since the last commit has left a route that breaks a rule. */
    public boolean hasNewlyBrokenRoute() {
        for (int i = 0; totals.brokenRoutes() > 0 && i < touched.size(); i++) {
            int vehicle = touched.get(i);
            if (!routes[vehicle].valid && !routes[vehicle].hasSameStops(backups[vehicle])) {
                return true;
            }
        }
        return false;
    }

    /** Whether any route differs from the last commit. */
    public boolean isChanged() {
        for (int i = 0; i < touched.size(); i++) {
            if (!routes[touched.get(i)].hasSameStops(backups[touched.get(i)])) {
                return true;
            }
        }
        return false;
    }

    public void commit() {
        settle();
        for (int i = 0; i < touched.size(); i++) {
            int vehicle = touched.get(i);
            if (routes[vehicle].hasSameStops(backups[vehicle])) {
                routes[vehicle].frozen = backups[vehicle].frozen;
            } else {
                versions[vehicle] = ++lastVersion;
            }
        }
        forgetChanges();
    }

    public void rollback() {
        assignments.undoMoves();
        for (int i = 0; i < touched.size(); i++) {
            int vehicle = touched.get(i);
            DraftRoute edited = routes[vehicle];
            routes[vehicle] = backups[vehicle];
            backups[vehicle] = edited;
            noteUse(routes[vehicle]);
        }
        totals.copyFrom(committed);
        forgetChanges();
    }

    public Solution snapshot() {
        settle();
        Tour[] tours = new Tour[used().size()];
        for (int i = 0; i < tours.length; i++) {
            tours[i] = routes[used().get(i)].freeze();
        }
        effort.add(tours.length + 20);
        return new Solution(problem, List.of(tours), totals);
    }

    /** Hides some unserved requests from {@link #unserved()} until the next {@link #load}. They still count as lost. */
    public void setAside(IntPredicate isHidden) {
        assignments.setAside(isHidden);
    }

    public void load(Solution solution) {
        load(solution.tours());
    }

    /** Becomes the plan of these tours, with all vehicles open, and commits. Routes that it has already are left alone. */
    public void load(List<Tour> tours) {
        fleet.openAll();
        assignments.takeBackAll();
        BitSet wanted = new BitSet();
        for (Tour tour : tours) {
            wanted.set(tour.vehicle);
            if (!tour.equals(route(tour.vehicle).frozen)) {
                assign(tour.vehicle, tour.stops);
                routes[tour.vehicle].frozen = routes[tour.vehicle].size == tour.size() ? tour : null;
            }
        }
        for (int vehicle : used().toArray()) {
            if (!wanted.get(vehicle)) {
                clear(vehicle);
            }
        }
        effort.add(tours.size() + 20);
        commit();
    }

    private DraftRoute beginEdit(int vehicle) {
        DraftRoute route = route(vehicle);
        if (!touched.contains(vehicle)) {
            touched.add(vehicle);
            versions[vehicle] = -versions[vehicle];
            if (backups[vehicle] == null) {
                backups[vehicle] = new DraftRoute(problem, vehicle);
            }
            backups[vehicle].copyFrom(route);
        }
        totals.count(route, -1);
        return route;
    }

    /** Related requests on other vehicles become unserved, unless a pin holds one there: then this request does. */
    private void partFromRelated(int request) {
        for (int[] group : problem.related.groupsOf(request)) {
            for (int other : group) {
                if (vehicleOf[request] != NONE
                        && vehicleOf[other] != NONE
                        && vehicleOf[other] != vehicleOf[request]
                        && !release(other)) {
                    release(request);
                }
            }
        }
    }

    private void endEdit(DraftRoute route, boolean mayKeepReloads) {
        if (ExactCheck.isNeededFor(route) && !(mayKeepReloads && route.keepReloads())) {
            exact.judge(route);
        }
        totals.count(route, 1);
        noteUse(route);
        if (problem.pricesLongestDuty) {
            long highest = 0;
            for (int i = 0; i < used().size(); i++) {
                highest = Math.max(highest, routes[used().get(i)].longestDutyCost);
            }
            totals.setLongestDutyCost(highest);
        }
        effort.add(route.kind.isTimed ? route.size + 20 : route.size / 4 + 8);
    }

    private void noteUse(DraftRoute route) {
        fleet.noteUse(route);
        roomAtStart[route.vehicle] = route.loads.roomAtStart();
    }

    private void forgetChanges() {
        for (int i = 0; i < touched.size(); i++) {
            versions[touched.get(i)] = Math.abs(versions[touched.get(i)]);
        }
        touched.clear();
        assignments.forgetMoves();
        committed.copyFrom(totals);
    }
}
