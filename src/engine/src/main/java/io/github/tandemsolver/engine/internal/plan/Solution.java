package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** An immutable plan of the search. */
public final class Solution implements Standing {
    private final IndexedProblem problem;
    private final List<Tour> tours;
    private final Totals totals;

    Solution(IndexedProblem problem, List<Tour> tours, Totals totals) {
        this.problem = problem;
        this.tours = tours;
        this.totals = new Totals(problem.vehiclesFirst);
        this.totals.copyFrom(totals);
    }

    public IndexedProblem problem() {
        return problem;
    }

    public List<Tour> tours() {
        return tours;
    }

    public int vehicles() {
        return tours.size();
    }

    /** Also the hopeless requests, which don't count as lost. */
    public boolean servesAll() {
        return tours.stream().mapToInt(Tour::size).sum()
                == problem.source.stops().size();
    }

    @Override
    public int brokenRoutes() {
        return totals.brokenRoutes();
    }

    @Override
    public long lostPriority() {
        return totals.lostPriority();
    }

    @Override
    public int lostStops() {
        return totals.lostStops();
    }

    @Override
    public int rankedVehicles() {
        return totals.rankedVehicles();
    }

    @Override
    public long cost() {
        return totals.cost();
    }

    public long lostPrizes() {
        return totals.lostPrizes();
    }

    /** The scale of temperatures and prices. Never zero. It leaves out the often far longer legs to and from depots. */
    public double meanLegCost() {
        double between = 0;
        int legs = 0;
        double variable = 1;
        for (Tour tour : tours) {
            VehicleKind kind = problem.kindOf(tour.vehicle);
            variable += (double) (tour.cost - kind.fixedCost);
            for (int i = 1; i < tour.size(); i++, legs++) {
                between += (double)
                        kind.legs.cost(problem.stops.location[tour.stop(i - 1)], problem.stops.location[tour.stop(i)]);
            }
        }
        // Stops that share a few places have next to no legs between them.
        return Math.max(between / Math.max(1, legs), 0.2 * variable / (legs + 2 * tours.size() + 1));
    }

    /** The share of stops that have another successor in two arrays of {@link #successors}. */
    public double differenceBetween(int[] mine, int[] theirs) {
        int different = 0;
        for (int stop = 0; stop < mine.length; stop++) {
            different += mine[stop] == theirs[stop] ? 0 : 1;
        }
        return different / (double) problem.source.stops().size();
    }

    /** For each stop the next one on its route: -1 after the last, and -2 for a stop on no route. */
    public int[] successors() {
        int[] next = new int[2 * problem.requestCount];
        Arrays.fill(next, -2);
        for (Tour tour : tours) {
            for (int i = 0; i < tour.size(); i++) {
                next[tour.stop(i)] = i + 1 < tour.size() ? tour.stop(i + 1) : -1;
            }
        }
        return next;
    }

    public Plan toPlan() {
        List<Route> routes = tours.stream()
                .sorted(Comparator.comparingInt(tour -> tour.vehicle))
                .map(tour -> problem.toRoute(tour.vehicle, tour.stops))
                .toList();
        return Plan.of(problem.source, routes);
    }
}
