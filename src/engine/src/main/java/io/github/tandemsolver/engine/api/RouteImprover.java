package io.github.tandemsolver.engine.api;

import java.util.List;
import java.util.random.RandomGenerator;

/** Your own improvement of one route. See {@link Crossover} for what its class needs. */
@FunctionalInterface
public interface RouteImprover {
    /**
     * Returns the same stops in another order. It is taken if it keeps the pins, is valid and costs less. The search asks
     * again until no improver has a better order.
     */
    List<Stop> improve(Route route, RandomGenerator random);
}
