package io.github.tandemsolver.engine.internal.problem;

/**
 * Prices that take the place of capacities, closing times and the ends of shifts, in units of cost.
 *
 * @param peakOverload for each unit by which a route's highest load exceeds the capacity
 * @param overload for each unit too many after each stop
 * @param lateness for each unit of time by which work starts late
 * @param lateStop for each stop that is late at all
 * @param shiftOverrun for each unit of time by which a route ends late
 */
public record Penalties(double peakOverload, double overload, double lateness, double lateStop, double shiftOverrun) {}
