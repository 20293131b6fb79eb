package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.IndexSet;
import io.github.tandemsolver.engine.internal.plan.RouteScanner;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * What annealing pays for leaving each request out. With a tight fleet the complete plans are islands that no single
 * iteration connects. A request's price rises while it is out and prices sink while all are in, so the search spends
 * about half of its time on either side.
 */
final class Prices {

    private static final double FIRST_IN_LEGS = 10;
    private static final double HIGHEST = RouteScanner.UNLIMITED / 1024.0;

    private final IndexSet unserved;
    private final double[] prices;

    Prices(Draft draft, double meanLegCost) {
        unserved = draft.unserved();
        prices = new double[draft.problem.requestCount];
        long dearestVehicle = draft.problem.kinds.stream()
                .mapToLong(kind -> kind.fixedCost)
                .max()
                .orElse(0);
        Arrays.fill(prices, FIRST_IN_LEGS * meanLegCost + dearestVehicle);
    }

    double of(int request) {
        return prices[request];
    }

    double ofUnserved() {
        double sum = 0;
        for (int i = 0; i < unserved.size(); i++) {
            sum += prices[unserved.get(i)];
        }
        return sum;
    }

    void adapt(double step, double lowest, RandomGenerator random) {
        for (int i = 0; i < unserved.size(); i++) {
            prices[unserved.get(i)] = Math.min(HIGHEST, prices[unserved.get(i)] * (1 + step));
        }
        if (unserved.isEmpty()) {
            int request = random.nextInt(prices.length);
            prices[request] = Math.max(lowest, prices[request] * (1 - step));
        }
    }
}
