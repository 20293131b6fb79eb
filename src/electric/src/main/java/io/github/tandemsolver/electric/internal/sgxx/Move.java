package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** New stops for one or two trips of an individual, priced before anything is built or scheduled. */
final class Move {
    final long addedDistance;

    private final Individual base;
    private final int[] indices;
    private final int[][] stops;

    private Move(OperatorContext context, Individual base, int[] indices, int[]... stops) {
        this.base = base;
        this.indices = indices;
        this.stops = stops;
        long added = 0;
        for (int i = 0; i < indices.length; i++) {
            added += context.distance(stops[i]) - base.trips.get(indices[i]).distance;
        }
        context.effort.add(15);
        addedDistance = added;
    }

    /** M1 to M5 for two different stops. Without transfers, a stop that changes trips takes its partner along. */
    static List<Move> all(OperatorContext context, Individual base, int u, int v) {
        return List.of(
                swap(context, base, u, v),
                place(context, base, u, v, 1),
                place(context, base, v, u, 1),
                place(context, base, u, v, 0),
                place(context, base, v, u, 0));
    }

    /** Null if a trip would be invalid. */
    @Nullable
    List<Trip> trips(OperatorContext context) {
        List<Trip> trips = new ArrayList<>(base.trips);
        for (int i = 0; i < indices.length; i++) {
            Trip trip = context.trip(stops[i]);
            if (!trip.valid) {
                return null;
            }
            trips.set(indices[i], trip);
        }
        return trips;
    }

    private static Move swap(OperatorContext context, Individual base, int u, int v) {
        int one = base.tripOf(u);
        int other = base.tripOf(v);
        int[] indices = one == other ? new int[] {one} : new int[] {one, other};
        int[][] stops = new int[indices.length][];
        for (int i = 0; i < indices.length; i++) {
            int[] old = base.trips.get(indices[i]).stops();
            stops[i] = one == other || context.problem.allowsTransfers()
                    ? Stops.swapped(old, u, v)
                    : Stops.swappedRequests(old, NumberedProblem.requestOf(u), NumberedProblem.requestOf(v));
        }
        return new Move(context, base, indices, stops);
    }

    private static Move place(OperatorContext context, Individual base, int moved, int anchor, int offset) {
        int from = base.tripOf(moved);
        int to = base.tripOf(anchor);
        int[] group = from == to || context.problem.allowsTransfers()
                ? new int[] {moved}
                : Stops.of(NumberedProblem.requestOf(moved));
        int[] rest = Stops.without(base.trips.get(from).stops(), stop -> Stops.indexOf(group, stop) >= 0);
        int[] target = from == to ? rest : base.trips.get(to).stops();
        int[] longer = Stops.with(target, Stops.indexOf(target, anchor) + offset, group);
        return from == to
                ? new Move(context, base, new int[] {to}, longer)
                : new Move(context, base, new int[] {from, to}, rest, longer);
    }
}
