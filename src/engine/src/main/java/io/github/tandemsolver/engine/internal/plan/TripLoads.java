package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.internal.problem.StopTable;

/** The loads of a route with reloads, so that a single stop can be checked in constant time wherever the trips around it end. */
final class TripLoads {
    private final StopTable table;
    private final Amount capacity;

    // Each by position and dimension, and only of that position's own trip.
    private long[] pairsAfter = new long[0];
    private long[] collectedBy = new long[0];
    private long[] suppliedFrom = new long[0];

    /** The highest load up to the position, without the goods for later stops. */
    private long[] peakBy = new long[0];

    /** The highest load from the position on, without the goods from earlier stops. */
    private long[] peakFrom = new long[0];

    TripLoads(StopTable table, Amount capacity) {
        this.table = table;
        this.capacity = capacity;
    }

    /** Tells whether every trip keeps the capacity. */
    boolean rebuild(DraftRoute route, int[] reloadAt) {
        int width = table.dimensions;
        if (peakBy.length < (route.size + 2) * width) {
            peakBy = new long[(2 * route.size + 2) * width];
            peakFrom = new long[peakBy.length];
            pairsAfter = new long[peakBy.length];
            collectedBy = new long[peakBy.length];
            suppliedFrom = new long[peakBy.length];
        }
        boolean fits = true;
        for (int dimension = 0; dimension < capacity.dimensions(); dimension++) {
            for (int position = 1, at = width + dimension; position <= route.size; position++, at += width) {
                int entry = route.stop[position] * width + dimension;
                boolean isPair = table.isPair(StopTable.requestOf(route.stop[position]));
                boolean isFirst = reloadAt[position - 1] >= 0;
                pairsAfter[at] = pairsAfter[at - width] + (isPair ? table.change[entry] : 0);
                collectedBy[at] = (isFirst ? 0 : collectedBy[at - width])
                        + (isPair ? 0 : table.change[entry] + table.atStart[entry]);
                peakBy[at] = Math.max(
                        (isFirst ? pairsAfter : peakBy)[at - width] + table.atStart[entry],
                        pairsAfter[at] + collectedBy[at]);
                fits &= peakBy[at] <= capacity.get(dimension);
            }
            int at = (route.size + 1) * width + dimension;
            suppliedFrom[at] = 0;
            peakFrom[at] = 0;
            for (int position = route.size; position > 0; position--) {
                at -= width;
                int entry = route.stop[position] * width + dimension;
                boolean isLast = reloadAt[position] >= 0;
                long collected = table.isPair(StopTable.requestOf(route.stop[position]))
                        ? 0
                        : table.change[entry] + table.atStart[entry];
                suppliedFrom[at] = (isLast ? 0 : suppliedFrom[at + width]) + table.atStart[entry];
                peakFrom[at] = Math.max(
                        pairsAfter[at - width] + suppliedFrom[at],
                        (isLast ? pairsAfter[at] : peakFrom[at + width]) + collected);
            }
        }
        return fits;
    }

    /** Whether the stop fits the gap, on one trip with the stops before it, with those after it, or both. */
    boolean fits(int stop, int gap, boolean joinsBefore, boolean joinsAfter) {
        int width = table.dimensions;
        for (int dimension = 0; dimension < capacity.dimensions(); dimension++) {
            int at = gap * width + dimension;
            long supplied = table.atStart[stop * width + dimension];
            long collected = supplied + table.change[stop * width + dimension];
            long earlier = joinsBefore ? collectedBy[at] : 0;
            long later = joinsAfter ? suppliedFrom[at + width] : 0;
            long peak = pairsAfter[at] + earlier + later + Math.max(supplied, collected);
            peak = Math.max(peak, joinsBefore ? peakBy[at] + supplied + later : 0);
            peak = Math.max(peak, joinsAfter ? peakFrom[at + width] + collected + earlier : 0);
            if (peak > capacity.get(dimension)) {
                return false;
            }
        }
        return true;
    }
}
