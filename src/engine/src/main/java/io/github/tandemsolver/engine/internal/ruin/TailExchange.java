package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Swaps the ends of two routes (2-opt*). String removal moves some ten stops at a time, so it cannot mend two long routes
 * that each have the other's second half.
 */
public final class TailExchange {
    private final Draft draft;
    private final StopTable table;
    private final RandomGenerator random;
    private final IntList cutsOfOne = new IntList();
    private final IntList cutsOfOther = new IntList();

    public TailExchange(Draft draft, RandomGenerator random) {
        this.draft = draft;
        this.random = random;
        table = draft.problem.stops;
    }

    /** Makes a cheap exchange between two routes edited since the last commit, if one is on time and valid. */
    public void betweenTouchedRoutes() {
        if (draft.touched().size() < 2) {
            return;
        }
        DraftRoute one = draft.route(draft.touched().pick(random));
        DraftRoute other = draft.route(draft.touched().pick(random));
        if (one.vehicle != other.vehicle && one.kind.equals(other.kind) && one.size > 0 && other.size > 0) {
            exchangeCheapest(one, other);
        }
    }

    private void exchangeCheapest(DraftRoute one, DraftRoute other) {
        listCuts(one, cutsOfOne);
        listCuts(other, cutsOfOther);
        Legs legs = one.kind.legs;
        double least = Double.MAX_VALUE;
        int here = -1;
        int there = -1;
        for (int a = 0; a < cutsOfOne.size(); a++) {
            int i = cutsOfOne.get(a);
            for (int b = 0; b < cutsOfOther.size(); b++) {
                int j = cutsOfOther.get(b);
                boolean changesNothing = (i == 0 && j == 0) || (i == one.size && j == other.size);
                if (changesNothing || !reaches(one, i, other, j) || !reaches(other, j, one, i)) {
                    continue;
                }
                long added = legs.cost(one.place[i], other.place[j + 1]) + legs.cost(other.place[j], one.place[i + 1]);
                // The noise keeps one exchange from being tried over and over.
                double cost = (double) added * (1 + random.nextDouble()) - (double) (one.gapCost[i] + other.gapCost[j]);
                if (cost < least) {
                    least = cost;
                    here = i;
                    there = j;
                }
            }
        }
        draft.effort.add(one.size + other.size + cutsOfOne.size() * cutsOfOther.size());
        if (here >= 0) {
            exchange(one, here, other, there);
        }
    }

    private void exchange(DraftRoute one, int here, DraftRoute other, int there) {
        int[] stopsOfOne = one.stops();
        int[] stopsOfOther = other.stops();
        draft.assign(one.vehicle, joined(stopsOfOne, here, stopsOfOther, there));
        draft.assign(other.vehicle, joined(stopsOfOther, there, stopsOfOne, here));
        if (!one.valid || !other.valid) {
            draft.assign(one.vehicle, stopsOfOne);
            draft.assign(other.vehicle, stopsOfOther);
        }
    }

    /** The gaps in which no pair is under way. */
    private void listCuts(DraftRoute route, IntList cuts) {
        cuts.clear();
        cuts.add(0);
        int underWay = 0;
        for (int position = 1; position <= route.size; position++) {
            int stop = route.stop[position];
            if (table.isPair(StopTable.requestOf(stop))) {
                underWay += StopTable.isDelivery(stop) ? -1 : 1;
            }
            if (underWay == 0) {
                cuts.add(position);
            }
        }
    }

    private static boolean reaches(DraftRoute head, int headGap, DraftRoute tail, int tailGap) {
        long slack = tail.latest[tailGap + 1] - head.leave[headGap];
        return slack >= 0 && head.kind.legs.time(head.place[headGap], tail.place[tailGap + 1]) <= slack;
    }

    private static int[] joined(int[] head, int headLength, int[] tail, int tailStart) {
        int[] stops = Arrays.copyOf(head, headLength + tail.length - tailStart);
        System.arraycopy(tail, tailStart, stops, headLength, tail.length - tailStart);
        return stops;
    }
}
