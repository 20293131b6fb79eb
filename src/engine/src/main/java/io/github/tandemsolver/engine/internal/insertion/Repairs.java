package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.evaluation.RouteRepair;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Edits that bring a draft back to valid routes by leaving requests unserved. */
public final class Repairs {
    /** Finding the one request to blame takes time in the square of a route's length. */
    private static final int LONGEST_TO_SEARCH = 200;

    private Repairs() {}

    /**
     * Loads any plan. Pins are kept, and the delivery of a pinned pickup joins it; split or reversed requests and those
     * that break a route become unserved.
     */
    public static Solution salvage(Draft draft, Plan plan) {
        plan.routes().forEach(route -> assignWholeRequests(draft, route));
        mend(draft);
        draft.commit();
        return draft.snapshot();
    }

    /** The route must begin with its vehicle's pinned stops. It may be left broken. */
    public static void assignWholeRequests(Draft draft, Route route) {
        IndexedProblem problem = draft.problem;
        int vehicle = problem.indexOf(route.vehicle());
        int[] given = route.stops().stream().mapToInt(problem.stops::indexOf).toArray();
        draft.assign(vehicle, wholeRequests(problem, vehicle, given));
    }

    /** Removes requests from each broken route until it is valid, or has only bound requests left. */
    public static void mend(Draft draft) {
        if (draft.totals().brokenRoutes() == 0) {
            return;
        }
        for (int vehicle : draft.used().toArray()) {
            DraftRoute route = draft.route(vehicle);
            if (!route.valid && route.size > LONGEST_TO_SEARCH) {
                assignWholeRequests(draft, RouteRepair.of(draft.problem.toRoute(vehicle, route.stops())));
            }
            while (!draft.route(vehicle).valid && removeOne(draft, vehicle)) {}
        }
    }

    /** Leaves out each optional request, and then each whole route of them, that costs more than its prizes. Commits. */
    public static void dropUnprofitable(Draft draft) {
        draft.commit();
        for (int request = 0; draft.problem.hasPrizes && request < draft.problem.requestCount; request++) {
            if (draft.problem.isOptional(request) && draft.remove(request)) {
                keepIfBetter(draft);
            }
        }
        for (int vehicle : draft.problem.hasPrizes ? draft.used().toArray() : new int[0]) {
            draft.clear(vehicle);
            keepIfBetter(draft);
        }
    }

    /** Commits an improvement and rolls back anything else. Tells which it was. */
    public static boolean keepIfBetter(Draft draft) {
        draft.settle();
        boolean better = draft.totals().isBetterThan(draft.committed()) && !draft.hasNewlyBrokenRoute();
        if (better) {
            draft.commit();
        } else {
            draft.rollback();
        }
        return better;
    }

    /** Empties the routes whose requests weigh least until the draft is within the fleet, and commits. Tells whether pins allow that. */
    public static boolean shrinkFleet(Draft draft, int fleet, IntToLongFunction weightOf) {
        while (draft.used().size() > fleet) {
            int lightest = Draft.NONE;
            long least = Long.MAX_VALUE;
            for (int vehicle : draft.used().toArray()) {
                DraftRoute route = draft.route(vehicle);
                long weight = 0;
                for (int position = 1; position <= route.size; position++) {
                    weight += weightOf.applyAsLong(StopTable.requestOf(route.stop[position]));
                }
                if (route.kind.pinned == 0 && weight < least) {
                    least = weight;
                    lightest = vehicle;
                }
            }
            if (lightest == Draft.NONE) {
                draft.rollback();
                return false;
            }
            draft.clear(lightest);
        }
        draft.commit();
        return true;
    }

    /** Gives a tour of another solution to an idle vehicle of its kind, or else to its own in place of that one's route. */
    public static int adopt(Draft draft, Tour tour) {
        for (int stop : tour.stops) {
            draft.release(StopTable.requestOf(stop));
        }
        draft.closeGaps();
        int idle = draft.used().contains(tour.vehicle)
                ? draft.idleVehicle(draft.problem.kindOf(tour.vehicle))
                : Draft.NONE;
        int vehicle = idle == Draft.NONE ? tour.vehicle : idle;
        draft.assign(vehicle, tour.stops);
        return vehicle;
    }

    /** Prefers a request whose removal is enough; failing that, takes the last. */
    private static boolean removeOne(Draft draft, int vehicle) {
        int[] stops = draft.route(vehicle).stops();
        int chosen = Draft.NONE;
        for (int stop : stops) {
            int request = StopTable.requestOf(stop);
            if (!StopTable.isDelivery(stop) && !draft.problem.isBound(request)) {
                chosen = request;
                int[] rest = Arrays.stream(stops)
                        .filter(other -> StopTable.requestOf(other) != request)
                        .toArray();
                if (draft.exact
                        .evaluate(draft.problem.kindOf(vehicle), rest, 0, rest.length)
                        .isValid()) {
                    break;
                }
            }
        }
        return chosen != Draft.NONE && draft.remove(chosen);
    }

    private static int[] wholeRequests(IndexedProblem problem, int vehicle, int[] given) {
        BitSet pickedUp = new BitSet();
        BitSet whole = new BitSet();
        for (int stop : given) {
            int request = StopTable.requestOf(stop);
            pickedUp.set(request, pickedUp.get(request) || stop == StopTable.first(request));
            whole.set(request, whole.get(request) || (stop == problem.stops.last(request) && pickedUp.get(request)));
        }
        IntList kept = new IntList();
        IntList owed = new IntList();
        int pinned = problem.kindOf(vehicle).pinned;
        for (int position = 0; position < given.length; position++) {
            int request = StopTable.requestOf(given[position]);
            if (position < pinned && !whole.get(request)) {
                if (StopTable.isDelivery(given[position])) {
                    throw new IllegalArgumentException(
                            "The %s is pinned, but its pickup is not pinned before it on %s.\nMaybe pin the pickup too."
                                    .formatted(
                                            problem.stops.stop(given[position]),
                                            problem.source.vehicles().get(vehicle)));
                }
                owed.add(problem.stops.last(request));
            }
            boolean free = !problem.isBound(request) && !problem.isHopeless(request);
            if (position < pinned || (whole.get(request) && (free || problem.boundTo(request) == vehicle))) {
                kept.add(given[position]);
            }
        }
        owed.sortBy(problem.stops.close);
        return IntStream.concat(Arrays.stream(kept.toArray()), Arrays.stream(owed.toArray()))
                .toArray();
    }
}
