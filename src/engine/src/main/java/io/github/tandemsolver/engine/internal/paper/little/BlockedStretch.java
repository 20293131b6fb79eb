package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Each request is a unit: its pickup, its delivery and all stops between. Blocks overlap, so a move keeps only the first
 * copy of each stop, and of a delivery the first copy after its pickup.
 */
final class BlockedStretch extends Stretch {
    /** For each block, the position at which it begins. */
    private final int[] starts;

    private final int[] blockOrder;
    private final int[] positions;
    private final BitSet placed = new BitSet();

    BlockedStretch(IndexedProblem problem, DraftRoute route, int from, int to) {
        super(problem, route, from, to);
        starts = IntStream.range(0, stops.length)
                .filter(position -> partner[position] >= position)
                .toArray();
        blockOrder = new int[starts.length];
        positions = new int[stops.length];
    }

    @Override
    int units() {
        return starts.length;
    }

    @Override
    boolean mayReverse(int from, int to) {
        return true;
    }

    @Override
    long legCost(Move move) {
        long cost = 0;
        int previous = -1;
        for (int position : positionsAfter(move)) {
            cost += leg(previous, position);
            previous = position;
        }
        return cost + leg(previous, stops.length);
    }

    @Override
    int effortOfPricing() {
        return 3 + stops.length;
    }

    @Override
    int[] positionsAfter(Move move) {
        move.spell(blockOrder);
        placed.clear();
        int written = 0;
        for (int block : blockOrder) {
            for (int position = placed.nextClearBit(firstOf(block));
                    position <= lastOf(block);
                    position = placed.nextClearBit(position + 1)) {
                if (partner[position] >= position || placed.get(partner[position])) {
                    placed.set(position);
                    positions[written++] = position;
                }
            }
        }
        return positions;
    }

    int firstOf(int block) {
        return starts[block];
    }

    /** Inclusive. */
    int lastOf(int block) {
        return partner[starts[block]];
    }
}
