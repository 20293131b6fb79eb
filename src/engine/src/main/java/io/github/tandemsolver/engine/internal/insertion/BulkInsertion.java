package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.evaluation.RouteRepair;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Inserts many requests into one long route by the cost of the legs alone, and checks the rules once, at the end. Checking
 * each insertion means walking the whole route several times, which takes seconds for thousands of stops.
 */
final class BulkInsertion {
    private final StopTable table;
    private final Legs legs;
    private final int[] stops;

    /** The vehicle's start, the stops' locations, and the vehicle's end. */
    private final int[] places;

    private final long[] gapCosts;
    private int size;

    private BulkInsertion(DraftRoute route, StopTable table) {
        this.table = table;
        legs = route.kind.legs;
        stops = new int[table.location.length];
        places = new int[stops.length + 2];
        gapCosts = new long[stops.length + 1];
        places[0] = route.kind.vehicle.start();
        places[1] = route.kind.vehicle.end();
        for (int stop : route.stops()) {
            insert(stop, size);
        }
    }

    /** Adds those of the unserved requests that fit, unless that would leave the route with fewer stops. */
    static void fill(Draft draft, int vehicle, RandomGenerator random) {
        IndexedProblem problem = draft.problem;
        DraftRoute route = draft.route(vehicle);
        BulkInsertion bulk = new BulkInsertion(route, problem.stops);
        IntList waiting = IntList.of(draft.unserved().toArray());
        // In random order the route gets its outline first, and then its details.
        waiting.shuffle(random);
        for (int request : waiting.toArray()) {
            int gap = bulk.insertCheapest(StopTable.first(request), route.kind.pinned);
            if (problem.stops.isPair(request)) {
                bulk.insertCheapest(problem.stops.last(request), gap + 1);
            }
        }
        Route filled = RouteRepair.of(problem.toRoute(vehicle, Arrays.copyOf(bulk.stops, bulk.size)));
        if (filled.stops().size() > route.size()) {
            Repairs.assignWholeRequests(draft, filled);
        }
    }

    private int insertCheapest(int stop, int firstGap) {
        int here = table.location[stop];
        long least = Long.MAX_VALUE;
        int cheapest = firstGap;
        for (int gap = firstGap; gap <= size; gap++) {
            long cost = legs.cost(places[gap], here) - gapCosts[gap];
            if (cost < least && cost + legs.cost(here, places[gap + 1]) < least) {
                least = cost + legs.cost(here, places[gap + 1]);
                cheapest = gap;
            }
        }
        insert(stop, cheapest);
        return cheapest;
    }

    private void insert(int stop, int gap) {
        System.arraycopy(stops, gap, stops, gap + 1, size - gap);
        System.arraycopy(places, gap + 1, places, gap + 2, size + 1 - gap);
        System.arraycopy(gapCosts, gap + 1, gapCosts, gap + 2, size - gap);
        size++;
        stops[gap] = stop;
        places[gap + 1] = table.location[stop];
        gapCosts[gap] = legs.cost(places[gap], places[gap + 1]);
        gapCosts[gap + 1] = legs.cost(places[gap + 1], places[gap + 2]);
    }
}
