package io.github.tandemsolver.engine.internal.population;

import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses routes so that each request is on one. The volume algorithm (Barahona and Anbil, 2000) estimates the linear
 * relaxation; a dive then fixes the routes that it favours most and estimates again.
 */
final class SetPartitioning {
    private static final int FIRST_ROUNDS = 300;
    private static final int LATER_ROUNDS = 60;
    private static final int CORE_PER_REQUEST = 10;
    private static final double SMOOTHING = 0.05;
    private static final double SURE = 0.85;

    private final Effort effort;
    private final boolean[] covered;
    /** A price for each request, and last a bonus for each vehicle, which is never positive. */
    private double[] duals;

    private List<Column> columns;
    private int fleet;
    private double upperBound;

    SetPartitioning(List<Tour> tours, int requests, int fleet, long upperBound, Effort effort) {
        this.fleet = fleet;
        this.upperBound = (double) upperBound;
        this.effort = effort;
        columns = tours.stream().map(Column::new).toList();
        covered = new boolean[requests];
        duals = new double[requests + 1];
        Arrays.fill(duals, 0, requests, Double.MAX_VALUE);
        for (Column column : columns) {
            for (int request : column.requests) {
                duals[request] = Math.min(duals[request], column.tour.cost / (double) column.requests.length);
            }
        }
        Arrays.setAll(duals, i -> duals[i] == Double.MAX_VALUE ? 0 : duals[i]);
        estimate(FIRST_ROUNDS);
    }

    /** The routes of least reduced cost. */
    List<Tour> mostPromising(int count) {
        return byReducedCost(count).stream().map(column -> column.tour).toList();
    }

    /** Disjoint routes. They may leave some requests uncovered. */
    List<Tour> dive() {
        columns = byReducedCost(CORE_PER_REQUEST * covered.length);
        List<Tour> chosen = new ArrayList<>();
        while (!columns.isEmpty() && fleet > 0) {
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

    private List<Column> byReducedCost(int count) {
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
        fleet--;
        upperBound -= (double) column.tour.cost;
        return column.tour;
    }

    private boolean isFree(Column column) {
        return Arrays.stream(column.requests).noneMatch(request -> covered[request]);
    }

    private void estimate(int rounds) {
        double[] demand = new double[duals.length];
        columns.forEach(column -> Arrays.stream(column.requests).forEach(request -> demand[request] = 1));
        demand[covered.length] = fleet;
        double[] direction = new double[duals.length];
        double bound = relax(duals, demand, direction, 1);
        double[] trial = duals.clone();
        double pace = 0.1;
        for (int round = 0; round < rounds; round++) {
            if (duals[covered.length] == 0) {
                direction[covered.length] = Math.min(0, direction[covered.length]);
            }
            double norm =
                    1e-9 + Arrays.stream(direction).map(slope -> slope * slope).sum();
            double step = pace * Math.max(upperBound - bound, 0.01 * Math.abs(bound)) / norm;
            for (int i = 0; i < trial.length; i++) {
                trial[i] = duals[i] + step * direction[i];
            }
            trial[covered.length] = Math.min(0, trial[covered.length]);
            double trialBound = relax(trial, demand, direction, SMOOTHING);
            if (trialBound > bound) {
                bound = trialBound;
                duals = trial.clone();
                pace = Math.min(2, pace * 1.1);
            } else {
                pace = Math.max(0.001, pace * 0.97);
            }
        }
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
                for (int request : column.requests) {
                    direction[request] -= weight;
                }
            }
        }
        effort.add(columns.size() + prices.length / 2);
        return bound;
    }

    private static final class Column {
        final Tour tour;
        final int[] requests;
        private final double cost;
        double reducedCost;
        /** Its estimated value in the linear relaxation. */
        double share;

        Column(Tour tour) {
            this.tour = tour;
            requests = tour.requests();
            cost = (double) tour.cost;
        }

        void price(double[] prices) {
            double sum = cost - prices[prices.length - 1];
            for (int request : requests) {
                sum -= prices[request];
            }
            reducedCost = sum;
        }
    }
}
