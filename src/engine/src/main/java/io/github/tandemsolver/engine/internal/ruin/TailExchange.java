package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.random.RandomGenerator;

/**
 * Swaps the ends of two routes (2-opt*). String removal moves some ten stops at a time, so it cannot mend two long routes
 * that each have the other's second half.
 */
final class TailExchange {
    /** Pairs that are under way at the two cuts are removed, and there may be so many. */
    private static final int MOST_CUT_PAIRS = 4;

    private final Draft draft;
    private final StopTable table;
    private final RandomGenerator random;
    private final Cuts one = new Cuts();
    private final Cuts other = new Cuts();

    TailExchange(Draft draft, RandomGenerator random) {
        this.draft = draft;
        this.random = random;
        table = draft.problem.stops;
    }

    /** Makes a cheap exchange between two routes edited since the last commit, if one is on time and valid. */
    void betweenTouchedRoutes() {
        IndexSet touched = draft.touched();
        if (touched.size() < 2) {
            return;
        }
        int index = random.nextInt(touched.size());
        DraftRoute first = draft.route(touched.get(index));
        DraftRoute second = draft.route(touched.get((index + random.nextInt(1, touched.size())) % touched.size()));
        if (first.size == 0
                || second.size == 0
                || !first.valid
                || !second.valid
                || first.kind.pinned + second.kind.pinned > 0) {
            return;
        }
        if (!second.kind.isTimed && table.isOneWay && second.kind.legs.isSymmetric() && random.nextBoolean()) {
            IntList reversed = IntList.of(second.stops());
            reversed.reverse();
            draft.assign(second.vehicle, reversed.toArray());
        }
        exchangeCheapest(first, second);
    }

    private void exchangeCheapest(DraftRoute first, DraftRoute second) {
        one.list(first, second.kind);
        other.list(second, first.kind);
        double least = Double.MAX_VALUE;
        int here = -1;
        int there = -1;
        int lowest = other.first;
        int tried = 0;
        // Times and loads only grow along a route, so the gaps that go with one gap are a range that moves on.
        for (int i = one.first; i <= first.size; i++) {
            while (lowest <= second.size && !mayPrecede(first, one, i, second, other, lowest)) {
                lowest++;
            }
            for (int j = lowest;
                    j <= second.size
                            && one.underWay[i] <= MOST_CUT_PAIRS
                            && mayPrecede(second, other, j, first, one, i);
                    j++) {
                tried++;
                boolean changesNothing = (i == 0 && j == 0) || (i == first.size && j == second.size);
                if (changesNothing
                        || one.underWay[i] + other.underWay[j] > MOST_CUT_PAIRS
                        || !reaches(first, i, second, j)
                        || !reaches(second, j, first, i)) {
                    continue;
                }
                // The noise keeps one exchange from being tried over and over.
                double cost =
                        (double) (link(first, i, second, j) + link(second, j, first, i)) * (1 + random.nextDouble())
                                - (double) (first.gapCost[i] + second.gapCost[j]);
                if (cost < least) {
                    least = cost;
                    here = i;
                    there = j;
                }
            }
        }
        draft.effort.add(first.size + second.size + tried);
        if (here >= 0) {
            exchange(first, here, second, there);
        }
    }

    private void exchange(DraftRoute first, int here, DraftRoute second, int there) {
        int[] stopsOfFirst = first.stops();
        int[] stopsOfSecond = second.stops();
        draft.assign(first.vehicle, joined(stopsOfFirst, here, stopsOfSecond, there));
        draft.assign(second.vehicle, joined(stopsOfSecond, there, stopsOfFirst, here));
        if (!first.valid || !second.valid) {
            draft.assign(first.vehicle, stopsOfFirst);
            draft.assign(second.vehicle, stopsOfSecond);
        }
    }

    private static boolean mayPrecede(
            DraftRoute head, Cuts ofHead, int headGap, DraftRoute tail, Cuts ofTail, int tailGap) {
        return ofHead.goods[headGap] + ofTail.goods[tail.size] - ofTail.goods[tailGap] <= head.kind.capacity[0]
                && (!head.kind.isTimed || !tail.kind.isTimed || head.leave[headGap] <= tail.latest[tailGap + 1]);
    }

    private static boolean reaches(DraftRoute head, int headGap, DraftRoute tail, int tailGap) {
        return !head.kind.isTimed
                || !tail.kind.isTimed
                || head.leave[headGap] + head.kind.legs.time(head.place[headGap], tail.place[tailGap + 1])
                        <= tail.latest[tailGap + 1];
    }

    /** The leg from a head to a tail, and what it changes that the tail now leads to the head's end. */
    private static long link(DraftRoute head, int headGap, DraftRoute tail, int tailGap) {
        Legs legs = head.kind.legs;
        int end = head.place[head.size + 1];
        if (tailGap == tail.size) {
            return legs.cost(head.place[headGap], end);
        }
        long cost = legs.cost(head.place[headGap], tail.place[tailGap + 1]);
        return end == tail.place[tail.size + 1]
                ? cost
                : cost + legs.cost(tail.place[tail.size], end) - tail.gapCost[tail.size];
    }

    /** Leaves out the pairs that would be split. */
    private int[] joined(int[] head, int headLength, int[] tail, int tailStart) {
        IntList stops = new IntList();
        addWhole(head, 0, headLength, stops);
        addWhole(tail, tailStart, tail.length, stops);
        return stops.toArray();
    }

    private void addWhole(int[] route, int from, int to, IntList stops) {
        for (int i = from; i < to; i++) {
            boolean isWhole = !table.isPair(StopTable.requestOf(route[i]));
            for (int j = from; j < to && !isWhole; j++) {
                isWhole = route[j] == (route[i] ^ 1);
            }
            if (isWhole) {
                stops.add(route[i]);
            }
        }
    }

    /** What is aboard in each gap of a route. */
    private final class Cuts {
        /** The other vehicle has the skills for all stops after this gap. */
        int first;

        int[] underWay = new int[0];

        /** What the stops so far have reserved in the first dimension. */
        long[] goods = new long[0];

        void list(DraftRoute route, VehicleKind taker) {
            if (goods.length <= route.size) {
                underWay = new int[2 * route.size + 1];
                goods = new long[underWay.length];
            }
            first = 0;
            for (int position = 1; position <= route.size; position++) {
                int stop = route.stop[position];
                int request = StopTable.requestOf(stop);
                underWay[position] =
                        underWay[position - 1] + (!table.isPair(request) ? 0 : StopTable.isDelivery(stop) ? -1 : 1);
                goods[position] = goods[position - 1] + table.reserved[stop * table.dimensions];
                first = taker.mayTake(request) ? first : position;
            }
        }
    }
}
