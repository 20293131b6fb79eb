package io.github.tandemsolver.engine.internal.population;

import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Chooses routes so that each request is on one, or costs its forfeit. The volume algorithm (Barahona and Anbil, 2000) estimates the linear
 * relaxation. If {@link BranchAndBound} then finds no better plan, a dive fixes the routes that the relaxation favours most and
 * estimates again. Its plan may be worse than the known one, and is then a new start for annealing.
 */
final class SetPartitioning {
    private static final int FIRST_ROUNDS = 300;
    private static final int LATER_ROUNDS = 60;
    private static final int CORE_PER_REQUEST = 10;
    private static final int BRANCHED_PER_REQUEST = 20;
    private static final double SMOOTHING = 0.05;
    private static final double SURE = 0.85;

    private final Effort effort;
    private final boolean[] covered;
    /** By request. No price is higher, since the request would be left out instead. */
    private final double[] forfeits;

    private double[] duals;

    private List<Column> columns;

    /** How many vehicles are left in all, and of each kind. */
    private final int[] left;

    private double upperBound;
    private double lowerBound;

    SetPartitioning(
            List<Tour> tours, IndexedProblem problem, int fleet, double[] forfeits, double upperBound, Effort effort) {
        this.forfeits = forfeits;
        int requests = problem.requestCount;
        left = IntStream.concat(IntStream.of(fleet), problem.kinds.stream().mapToInt(kind -> kind.members.size()))
                .toArray();
        this.upperBound = upperBound;
        this.effort = effort;
        columns = tours.stream()
                .map(tour -> new Column(tour, requests, 1 + problem.kindOf(tour.vehicle).index))
                .toList();
        covered = new boolean[requests];
        duals = new double[requests + left.length];
        Arrays.fill(duals, 0, requests, Double.MAX_VALUE);
        for (Column column : columns) {
            for (int request : column.requests) {
                duals[request] = Math.min(duals[request], column.tour.cost / (double) column.requests.length);
            }
        }
        Arrays.setAll(duals, i -> duals[i] == Double.MAX_VALUE ? 0 : Math.min(duals[i], highestPrice(i)));
        estimate(FIRST_ROUNDS);
    }

    /** A price for each request. Then, never positive, a bonus for any vehicle and one for each kind. */
    double[] duals() {
        return duals.clone();
    }

    /** The most that these routes could save. */
    double gap() {
        return upperBound - lowerBound;
    }

    /** Disjoint routes. They may leave some requests uncovered. Call it once. */
    List<Tour> solve() {
        List<Tour> cheaper = covered.length > BranchAndBound.MOST_REQUESTS ? List.of() : branchAndBound();
        return cheaper.isEmpty() ? dive() : cheaper;
    }

    private List<Tour> branchAndBound() {
        boolean[] wanted = new boolean[covered.length];
        columns.forEach(column -> Arrays.stream(column.requests).forEach(request -> wanted[request] = true));
        return new BranchAndBound(byReducedCost(BRANCHED_PER_REQUEST * covered.length), duals, wanted, forfeits, left)
                .cheaperThan(upperBound, effort);
    }

    private List<Tour> dive() {
        columns = byReducedCost(CORE_PER_REQUEST * covered.length);
        List<Tour> chosen = new ArrayList<>();
        while (!columns.isEmpty()) {
            estimate(chosen.isEmpty() ? FIRST_ROUNDS : LATER_ROUNDS);
            Column favourite = Collections.max(columns, Comparator.comparingDouble(column -> column.share));
            chosen.add(fix(favourite));
            for (Column column : columns) {
                if (column.share > SURE && isFree(column)) {
                    chosen.add(fix(column));
                }
            }
            columns = columns.stream().filter(this::isFree).toList();
        }
        return chosen;
    }

    /** The routes of least reduced cost. */
    List<Column> byReducedCost(int count) {
        columns.forEach(column -> column.price(duals));
        return columns.stream()
                .sorted(Comparator.comparingDouble(column -> column.reducedCost))
                .limit(count)
                .toList();
    }

    private Tour fix(Column column) {
        for (int request : column.requests) {
            covered[request] = true;
        }
        left[0]--;
        left[column.kind]--;
        upperBound -= (double) column.tour.cost;
        return column.tour;
    }

    private boolean isFree(Column column) {
        return left[0] > 0
                && left[column.kind] > 0
                && Arrays.stream(column.requests).noneMatch(request -> covered[request]);
    }

    private void estimate(int rounds) {
        double[] demand = new double[duals.length];
        columns.forEach(column -> Arrays.stream(column.requests).forEach(request -> demand[request] = 1));
        for (int i = 0; i < left.length; i++) {
            demand[covered.length + i] = left[i];
        }
        double[] direction = new double[duals.length];
        double bound = relax(duals, demand, direction, 1);
        double[] trial = duals.clone();
        double pace = 0.1;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < duals.length; i++) {
                direction[i] = duals[i] == highestPrice(i) ? Math.min(0, direction[i]) : direction[i];
            }
            double norm =
                    1e-9 + Arrays.stream(direction).map(slope -> slope * slope).sum();
            double step = pace * Math.max(upperBound - bound, 0.01 * Math.abs(bound)) / norm;
            for (int i = 0; i < trial.length; i++) {
                trial[i] = Math.min(highestPrice(i), duals[i] + step * direction[i]);
            }
            double trialBound = relax(trial, demand, direction, SMOOTHING);
            if (trialBound > bound) {
                bound = trialBound;
                duals = trial.clone();
                pace = Math.min(2, pace * 1.1);
            } else {
                pace = Math.max(0.001, pace * 0.97);
            }
        }
        lowerBound = bound;
    }

    private double highestPrice(int index) {
        return index < forfeits.length ? forfeits[index] : 0;
    }

    /** Takes every route that pays at these prices. Blends that into the shares and the direction; returns the bound. */
    private double relax(double[] prices, double[] demand, double[] direction, double weight) {
        double bound = 0;
        for (int i = 0; i < prices.length; i++) {
            bound += prices[i] * demand[i];
            direction[i] = (1 - weight) * direction[i] + weight * demand[i];
        }
        for (Column column : columns) {
            column.price(prices);
            column.share *= 1 - weight;
            if (column.reducedCost < 0) {
                bound += column.reducedCost;
                column.share += weight;
                direction[covered.length] -= weight;
                direction[covered.length + column.kind] -= weight;
                for (int request : column.requests) {
                    direction[request] -= weight;
                }
            }
        }
        effort.add(columns.size() + prices.length / 2);
        return bound;
    }
}
