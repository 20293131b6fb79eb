package io.github.tandemsolver.engine.api;

import java.util.random.RandomGenerator;

/**
 * Your own crossover. Like every operator of yours, it needs a public constructor without parameters, and each thread
 * of a search gets its own instance.
 *
 * <p>The result may be rough. The search restores the pins, takes out requests that are split, reversed or break a
 * rule, and inserts whatever is then unserved at its cheapest place.
 */
@FunctionalInterface
public interface Crossover {
    /** Returns a child, which must be a plan for the same problem. Draw only from the given random, so that seeds work. */
    Plan cross(Plan mother, Plan father, RandomGenerator random);
}
