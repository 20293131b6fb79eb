package io.github.tandemsolver.engine.api;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Your own way to choose parents. Who survives is each algorithm's own decision. See {@link Crossover} for what its
 * class needs.
 */
@FunctionalInterface
public interface Selection {
    /**
     * Returns the index of one parent.
     *
     * @param ranked the candidates, best first by the algorithm's own fitness. The list is never empty, cannot be
     *     changed, and holds only until this call returns.
     */
    int select(List<Plan> ranked, RandomGenerator random);
}
