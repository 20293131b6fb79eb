package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Inserts many requests, choosing each time which to insert next. Regret is what a request would lose if its best route
 * were taken and it had to use the second best.
 */
public final class RegretInserter {
    private static final long NO_PLACE = RouteScanner.UNLIMITED;

    private final Draft draft;
    private final RouteScanner scanner;
    private final Inserter inserter;

    public RegretInserter(Draft draft, Inserter inserter, RandomGenerator random) {
        this.draft = draft;
        scanner = new RouteScanner(draft, random);
        this.inserter = inserter;
    }

    /**
     * Inserts as many of the unserved requests as fit.
     *
     * @param regretShare zero inserts the cheapest request next, one the request with most regret; others blend the two
     */
    public void insertAll(int[] requests, double regretShare, int maxVehicles) {
        List<Candidate> waiting = new ArrayList<>();
        for (int request : requests) {
            waiting.add(new Candidate(request));
        }
        int[] vehicles = draft.used().toArray();
        IntList columns = IntList.of(vehicles);
        for (int column = 0; column < vehicles.length; column++) {
            price(waiting, column, vehicles[column]);
        }
        while (!waiting.isEmpty()) {
            int next = 0;
            for (int i = 1; i < waiting.size(); i++) {
                if (waiting.get(i).urgency(regretShare) > waiting.get(next).urgency(regretShare)) {
                    next = i;
                }
            }
            int request = waiting.remove(next).request;
            if (inserter.insert(request, maxVehicles)) {
                int vehicle = draft.vehicleOf(request);
                if (columns.indexOf(vehicle) < 0) {
                    columns.add(vehicle);
                }
                price(waiting, columns.indexOf(vehicle), vehicle);
            }
        }
    }

    private void price(List<Candidate> waiting, int column, int vehicle) {
        DraftRoute route = draft.route(vehicle);
        for (Candidate candidate : waiting) {
            candidate.update(column, scanner.scan(route, candidate.request, NO_PLACE) ? scanner.cost() : NO_PLACE);
        }
    }

    private static final class Candidate {
        final int request;
        private long[] costs = new long[8];
        private int columns;
        private long best = NO_PLACE;
        private long second = NO_PLACE;

        Candidate(int request) {
            this.request = request;
        }

        /** Under regret, a request that fits no route goes first, so that the route it opens can serve others too. */
        double urgency(double regretShare) {
            if (best == NO_PLACE) {
                return regretShare == 1 ? Double.MAX_VALUE : -Double.MAX_VALUE;
            }
            return regretShare * (double) (second - best) - (1 - regretShare) * (double) best;
        }

        void update(int column, long cost) {
            boolean wasRanked = column < columns && costs[column] <= second && costs[column] != NO_PLACE;
            if (column == costs.length) {
                costs = Arrays.copyOf(costs, 2 * column);
            }
            columns = Math.max(columns, column + 1);
            costs[column] = cost;
            if (wasRanked) {
                best = NO_PLACE;
                second = NO_PLACE;
                for (int i = 0; i < columns; i++) {
                    rank(costs[i]);
                }
            } else {
                rank(cost);
            }
        }

        private void rank(long cost) {
            second = Math.min(second, Math.max(best, cost));
            best = Math.min(best, cost);
        }
    }
}
