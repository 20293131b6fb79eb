package io.github.tandemsolver.engine.internal.population;

import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Routes that annealing has passed through, the cheapest for each set of requests, to be recombined into a plan. */
final class RoutePool {
    /** The most routes to keep, for each request. */
    private static final int KEPT = 40;

    /** Leaving out a request of the highest priority costs as much as leaving out so many stops. */
    private static final double TOP_PRIORITY_IN_STOPS = 10;

    private final IndexedProblem problem;
    private final Effort effort;
    private final long[] signatures;
    private final Map<Long, Tour> tours = new LinkedHashMap<>();

    /** As {@link SetPartitioning#duals}; empty before the first recombination. */
    private double[] duals = new double[0];

    private double highestReducedCost;

    RoutePool(IndexedProblem problem, Effort effort, RandomGenerator random) {
        this.problem = problem;
        this.effort = effort;
        signatures = random.longs(2L * problem.requestCount).toArray();
    }

    void clear() {
        tours.clear();
        duals = new double[0];
    }

    boolean isFull() {
        return tours.size() > 4L * KEPT * problem.requestCount;
    }

    /** Half of the room is left to the routes of whole plans, which are known to fit together. */
    private boolean hasRoomForCandidates() {
        return tours.size() <= 2L * KEPT * problem.requestCount;
    }

    void add(Solution solution) {
        for (Tour tour : solution.tours()) {
            if (tour.valid) {
                tours.merge(signatureOf(tour), tour, (known, found) -> found.cost < known.cost ? found : known);
            }
            effort.add(4 + tour.size() / 4);
        }
    }

    /**
     * Takes a route that could be part of a better plan, going by the prices of the last recombination. So annealing generates
     * columns for set partitioning, also in the many iterations whose plans it rejects.
     */
    void addIfPromising(DraftRoute route) {
        // The cost of a route with reloads is not final until the iteration ends.
        if (duals.length == 0 || route.size == 0 || !route.valid || route.trips != null || !hasRoomForCandidates()) {
            return;
        }
        double reducedCost =
                (double) route.cost - duals[problem.requestCount] - duals[problem.requestCount + 1 + route.kind.index];
        long signature = route.kind.index;
        for (int position = 1; position <= route.size; position++) {
            int stop = route.stop[position];
            reducedCost -= duals[StopTable.requestOf(stop)] * (1 - (stop & 1));
            signature += signatures[stop];
        }
        effort.add(2 + route.size / 4);
        if (reducedCost < highestReducedCost) {
            Tour known = tours.get(signature);
            if (known == null || route.cost < known.cost) {
                tours.put(signature, route.freeze());
            }
        }
    }

    /** Disjoint routes that serve most requests cheaply. Forgets the routes that were furthest from being chosen. */
    List<Tour> recombine(Solution best) {
        add(best);
        List<Tour> columns = List.copyOf(tours.values());
        int fleet = problem.vehiclesFirst && best.lostStops() == 0 ? best.vehicles() : problem.vehicleCount;
        double[] forfeits = forfeits(best);
        SetPartitioning partitioning =
                new SetPartitioning(columns, problem, fleet, forfeits, costOf(best, columns, forfeits), effort);
        List<Column> promising = partitioning.byReducedCost(KEPT * problem.requestCount);
        tours.clear();
        promising.forEach(column -> tours.put(signatureOf(column.tour), column.tour));
        duals = partitioning.duals();
        highestReducedCost =
                Math.min(partitioning.gap(), promising.isEmpty() ? 0 : promising.get(promising.size() - 1).reducedCost);
        return partitioning.solve();
    }

    /** By request: what it costs to leave it out. On an overbooked day that is more than a route, and grows with its priority. */
    private double[] forfeits(Solution best) {
        double route = (double)
                best.tours().stream().mapToLong(tour -> tour.cost).max().orElse(1);
        long highest = Math.max(
                1,
                IntStream.range(0, problem.requestCount)
                        .mapToLong(problem::priorityOf)
                        .max()
                        .orElse(1));
        double[] forfeits = new double[problem.requestCount];
        Arrays.setAll(forfeits, request -> {
            if (problem.isOptional(request)) {
                return (double) problem.prizeOf(request);
            }
            if (best.lostStops() == 0) {
                return Double.MAX_VALUE;
            }
            double rank = problem.stops.stopCount(request)
                    + TOP_PRIORITY_IN_STOPS * problem.priorityOf(request) / (double) highest;
            return route * rank;
        });
        return forfeits;
    }

    /** The cost of a plan's routes, and the forfeits of the requests that only other routes serve. */
    private static double costOf(Solution plan, List<Tour> columns, double[] forfeits) {
        BitSet left = new BitSet();
        columns.forEach(tour -> Arrays.stream(tour.requests()).forEach(left::set));
        plan.tours().forEach(tour -> Arrays.stream(tour.requests()).forEach(left::clear));
        return (double) plan.tours().stream().mapToLong(tour -> tour.cost).sum()
                + left.stream().mapToDouble(request -> forfeits[request]).sum();
    }

    private long signatureOf(Tour tour) {
        long signature = problem.kindOf(tour.vehicle).index;
        for (int i = 0; i < tour.size(); i++) {
            signature += signatures[tour.stop(i)];
        }
        return signature;
    }
}
