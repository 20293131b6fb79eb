package io.github.tandemsolver.model.api;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.RouteCost;
import io.github.tandemsolver.engine.api.Vehicle;

/**
 * What concerns a route as a whole.
 *
 * @param end when the vehicle reaches its end
 * @param cost without that of duty and lateness, which have constraints of their own
 * @param extraCost what the vehicle's {@link RouteCost} asks
 * @param missedBreaks all of the vehicle's breaks if they cannot all be taken, otherwise none
 */
public record RouteTotals(
        Vehicle vehicle,
        int stops,
        Amount initialLoad,
        long end,
        long travelTime,
        long distance,
        long cost,
        long extraCost,
        int missedBreaks,
        boolean keepsOwnRule) {}
