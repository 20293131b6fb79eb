package io.github.tandemsolver.engine.internal.annealing;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.plan.Draft;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * What annealing pays for leaving each request out. With a tight fleet, no single iteration leads from one complete plan
 * to another. A request's penalty rises while it is out, and penalties fall while all are in. So the search spends about
 * half of its time on complete plans.
 */
final class UnservedPenalties {
    private static final double FIRST_IN_LEGS = 10;
    /** The share by which a penalty changes in an iteration. */
    private static final double STEP = 0.002;

    private static final double HIGHEST = RouteScanner.UNLIMITED / 1024.0;

    private final IndexSet unserved;
    private final double[] prices;

    UnservedPenalties(Draft draft, double meanLegCost) {
        unserved = draft.missing();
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

    void adapt(double lowest, RandomGenerator random) {
        for (int i = 0; i < unserved.size(); i++) {
            prices[unserved.get(i)] = Math.min(HIGHEST, prices[unserved.get(i)] * (1 + STEP));
        }
        if (unserved.isEmpty()) {
            int request = random.nextInt(prices.length);
            prices[request] = Math.max(lowest, prices[request] * (1 - STEP));
        }
    }
}
