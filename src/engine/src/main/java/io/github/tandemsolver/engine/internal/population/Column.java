package io.github.tandemsolver.engine.internal.population;

import io.github.tandemsolver.engine.internal.plan.Tour;

/** A route as a column of the set partitioning problem. */
final class Column {
    final Tour tour;
    final int[] requests;

    /** Its index among the vehicles that are left. */
    final int kind;

    private final int firstBonus;
    private final double cost;
    double reducedCost;
    /** Its estimated value in the linear relaxation. */
    double share;

    Column(Tour tour, int firstBonus, int kind) {
        this.firstBonus = firstBonus;
        this.kind = kind;
        this.tour = tour;
        requests = tour.requests();
        cost = (double) tour.cost;
    }

    void price(double[] prices) {
        double sum = cost - prices[firstBonus] - prices[firstBonus + kind];
        for (int request : requests) {
            sum -= prices[request];
        }
        reducedCost = sum;
    }
}
