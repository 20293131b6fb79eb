package io.github.tandemsolver.engine.internal.population;

import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Routes that annealing has passed through, the cheapest for each set of requests, to be recombined into a plan. */
final class RoutePool {
    /** The most routes to keep, for each request. */
    private static final int KEPT = 40;

    private final IndexedProblem problem;
    private final Effort effort;
    private final long[] signatures;
    private final Map<Long, Tour> tours = new LinkedHashMap<>();

    RoutePool(IndexedProblem problem, Effort effort, RandomGenerator random) {
        this.problem = problem;
        this.effort = effort;
        signatures = random.longs(2L * problem.requestCount).toArray();
    }

    boolean isFull() {
        return tours.size() > 4L * KEPT * problem.requestCount;
    }

    void add(Solution solution) {
        for (Tour tour : solution.tours()) {
            if (tour.valid) {
                tours.merge(signatureOf(tour), tour, (known, found) -> found.cost < known.cost ? found : known);
            }
            effort.add(4 + tour.size() / 4);
        }
    }

    /** Disjoint routes that serve most requests cheaply. Forgets the routes that were furthest from being chosen. */
    List<Tour> recombine(Solution best) {
        add(best);
        List<Tour> columns = List.copyOf(tours.values());
        int fleet = problem.vehiclesFirst ? best.vehicles() : problem.vehicleCount;
        SetPartitioning partitioning = new SetPartitioning(columns, problem, fleet, best.cost(), effort);
        List<Tour> promising = partitioning.mostPromising(KEPT * problem.requestCount);
        tours.clear();
        promising.forEach(tour -> tours.put(signatureOf(tour), tour));
        return partitioning.dive();
    }

    private long signatureOf(Tour tour) {
        long signature = problem.kindOf(tour.vehicle).index;
        for (int i = 0; i < tour.size(); i++) {
            signature += signatures[tour.stop(i)];
        }
        return signature;
    }
}
