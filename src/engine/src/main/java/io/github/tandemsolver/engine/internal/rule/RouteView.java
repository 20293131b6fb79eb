package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Stop;

/** A route of the search. Position 0 is its start and {@code size + 1} its end; gap {@code i} follows position {@code i}. */
public interface RouteView {
    int size();

    int locationAt(int position);

    Stop taskAt(int position);

    Task timingAt(int position);

    /** The position of a delivery's pickup, or -1 for any other stop. */
    int pickupBefore(int position);

    long openAt(int position);

    long closeAt(int position);

    long workAt(int position);

    long travelTime(int gap);

    long earliestLeave(int position);

    /** The latest that keeps the rest of the route on time. */
    long latestArrival(int position);

    /** Whether the objective counts the vehicle's prices. */
    boolean countsPrices();
}
