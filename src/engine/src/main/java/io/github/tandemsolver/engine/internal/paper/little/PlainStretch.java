package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;

/** Each stop is a unit. Sums of the legs in both directions price a move in constant time. */
final class PlainStretch extends Stretch {
    private final long[] forwards;
    private final long[] backwards;
    private final int[] positions;
    /** From each position on, where the first whole pair ends. */
    private final int[] firstPairEnd;

    PlainStretch(IndexedProblem problem, DraftRoute route, int from, int to) {
        super(problem, route, from, to);
        forwards = new long[stops.length];
        backwards = new long[stops.length];
        positions = new int[stops.length];
        for (int position = 1; position < stops.length; position++) {
            forwards[position] = forwards[position - 1] + leg(position - 1, position);
            backwards[position] = backwards[position - 1] + leg(position, position - 1);
        }
        firstPairEnd = new int[stops.length];
        for (int position = stops.length - 1, end = stops.length; position >= 0; position--) {
            end = partner[position] > position ? Math.min(end, partner[position]) : end;
            firstPairEnd[position] = end;
        }
    }

    @Override
    int units() {
        return stops.length;
    }

    @Override
    boolean mayReverse(int from, int to) {
        return to <= firstPairEnd[from];
    }

    @Override
    long legCost(Move move) {
        long cost = 0;
        int previous = -1;
        for (int run = 0; run < move.runs(); run++) {
            int first = move.first(run);
            int last = move.last(run);
            cost += leg(previous, first);
            cost += first <= last ? forwards[last] - forwards[first] : backwards[first] - backwards[last];
            previous = last;
        }
        return cost + leg(previous, stops.length);
    }

    @Override
    int effortOfPricing() {
        return 3;
    }

    @Override
    int[] positionsAfter(Move move) {
        move.spell(positions);
        return positions;
    }
}
