package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Lines 23 to 28 of Algorithm 1: rates a pool, then drops its least fit one by one. That is quadratic work, so it is done
 * in steps of linear work. Individuals are known by their index in the pool.
 */
final class Survival {
    private static final double KAPPA = 0.005;
    private static final int EFFORT_PER_PAIR = 8;

    private final ConstrainedR2 indicator;
    private final int places;
    private final Effort effort;
    private final double[] fitness;
    private final IntList alive;
    private int rated;

    Survival(ConstrainedR2 indicator, int poolSize, int places, Effort effort) {
        this.indicator = indicator;
        this.places = places;
        this.effort = effort;
        fitness = new double[poolSize];
        alive = IntList.of(IntStream.range(0, poolSize).toArray());
    }

    boolean isDone() {
        return rated == fitness.length && alive.size() <= places;
    }

    void step() {
        if (rated < fitness.length) {
            weighOnOthers(rated++, -1);
            return;
        }
        int worst = 0;
        for (int i = 1; i < alive.size(); i++) {
            worst = fitness[alive.get(i)] < fitness[alive.get(worst)] ? i : worst;
        }
        weighOnOthers(alive.swapRemove(worst), 1);
    }

    /** Fittest first. */
    int[] survivors() {
        return Arrays.stream(alive.toArray())
                .boxed()
                .sorted(Comparator.comparingDouble(individual -> -fitness[individual]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private void weighOnOthers(int individual, int sign) {
        for (int i = 0; i < alive.size(); i++) {
            int other = alive.get(i);
            if (other != individual) {
                fitness[other] += sign * Math.exp(-indicator.between(individual, other) / KAPPA);
            }
        }
        effort.add(EFFORT_PER_PAIR * alive.size());
    }
}
