package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.engine.internal.collection.IntList;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Puts stops into trips: by the paper's nearest-neighbour rule (Algorithm 4), or at their cheapest gap. */
final class TourGeneration {
    private static final int GAPS_TRIED = 4;

    private final OperatorContext context;
    private final NumberedProblem network;

    TourGeneration(OperatorContext context) {
        this.context = context;
        network = context.network;
    }

    /** Always goes on to the nearest stop that load and precedence allow. Null unless that gives a sound trip. */
    @Nullable
    Trip nearestNeighbour(int[] stops) {
        BitSet open = new BitSet();
        for (int stop : stops) {
            open.set(stop);
        }
        long load = 0;
        for (int stop : stops) {
            load += NumberedProblem.isPickup(stop) || open.get(Stops.partnerOf(stop)) ? 0 : amount(stop);
        }
        context.effort.add(10 + stops.length * stops.length);
        int[] order = new int[stops.length];
        int at = network.depot;
        for (int i = 0; i < order.length; i++) {
            int next = -1;
            for (int stop : stops) {
                boolean allowed = NumberedProblem.isPickup(stop)
                        ? load + amount(stop) <= context.problem.capacity()
                        : !open.get(Stops.partnerOf(stop));
                if (open.get(stop)
                        && allowed
                        && (next < 0 || network.distance(at, stop) < network.distance(at, next))) {
                    next = stop;
                }
            }
            if (next < 0) {
                return null;
            }
            open.clear(next);
            load += NumberedProblem.isPickup(next) ? amount(next) : -amount(next);
            order[i] = next;
            at = next;
        }
        return sound(order, 0);
    }

    /** The trip with the stop at the cheapest of a few gaps that keeps it sound, if that is shorter than the bound. */
    @Nullable
    Trip withStop(int[] stops, int stop, long start, long bound) {
        for (int gap : cheapestGaps(stops, stop)) {
            int[] longer = Stops.with(stops, gap, stop);
            if (context.distance(longer) >= Math.min(bound, context.problem.range() + 1)) {
                return null;
            }
            Trip trip = sound(longer, start);
            if (trip != null) {
                return trip;
            }
        }
        return null;
    }

    /** The same for both stops of a request. */
    @Nullable
    Trip withRequest(int[] stops, int request, long start, long bound) {
        int pickup = NumberedProblem.pickupOf(request);
        Trip best = null;
        for (int gap : cheapestGaps(stops, pickup)) {
            Trip trip = withStop(
                    Stops.with(stops, gap, pickup),
                    NumberedProblem.deliveryOf(request),
                    start,
                    best == null ? bound : best.distance);
            best = trip == null ? best : trip;
        }
        return best;
    }

    private int[] cheapestGaps(int[] stops, int stop) {
        int partner = Stops.indexOf(stops, Stops.partnerOf(stop));
        int first = NumberedProblem.isPickup(stop) ? 0 : partner + 1;
        int last = NumberedProblem.isPickup(stop) && partner >= 0 ? partner : stops.length;
        long[] detour = new long[stops.length + 1];
        IntList gaps = new IntList();
        for (int gap = first; gap <= last; gap++) {
            int before = gap == 0 ? network.depot : stops[gap - 1];
            int after = gap == stops.length ? network.depot : stops[gap];
            detour[gap] =
                    network.distance(before, stop) + network.distance(stop, after) - network.distance(before, after);
            gaps.add(gap);
            gaps.sortBy(detour);
            if (gaps.size() > GAPS_TRIED) {
                gaps.swapRemove(GAPS_TRIED);
            }
        }
        context.effort.add(8 + 3 * stops.length);
        return gaps.toArray();
    }

    private @Nullable Trip sound(int[] stops, long start) {
        Trip trip = context.trip(stops);
        return context.isSound(trip, start) ? trip : null;
    }

    private long amount(int stop) {
        return network.amount(NumberedProblem.requestOf(stop));
    }
}
