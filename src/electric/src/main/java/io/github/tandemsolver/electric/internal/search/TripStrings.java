package io.github.tandemsolver.electric.internal.search;

import io.github.tandemsolver.engine.internal.run.StringRemoval;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** String removal from trips. */
final class TripStrings extends StringRemoval {
    private static final int NEIGHBOURS = 400;
    private static final int LONGEST_STRING = 6;
    private static final int MOST_STRINGS = 4;

    private final NumberedProblem network;
    private final SlotSchedule timetable;

    private final int[][] neighbours;
    private BitSet removed = new BitSet();
    private IntPredicate allowed = slot -> true;

    TripStrings(NumberedProblem network, SlotSchedule timetable, RandomGenerator random) {
        super(random);
        this.network = network;
        this.timetable = timetable;

        neighbours = new int[network.depot][0];
    }

    /** The requests of strings near the seed, on the slots that are allowed. */
    BitSet around(int seed, IntPredicate slots) {
        removed = new BitSet();
        allowed = slots;
        removeStrings(neighboursOf(seed), 1 + random.nextInt(MOST_STRINGS), LONGEST_STRING);
        return removed;
    }

    @Override
    protected int routeOf(int stop) {
        int slot = timetable.slotOf(stop);
        return slot >= 0 && allowed.test(slot) ? slot : -1;
    }

    @Override
    protected int sizeOf(int slot) {
        return timetable.trip[slot].size;
    }

    @Override
    protected int positionOf(int stop, int slot) {
        return timetable.trip[slot].positionOf(stop);
    }

    @Override
    protected void release(int slot, int position) {
        removed.set(NumberedProblem.requestOf(timetable.trip[slot].stopAt(position)));
    }

    private int[] neighboursOf(int seed) {
        if (neighbours[seed].length == 0) {
            neighbours[seed] = IntStream.range(0, network.depot)
                    .boxed()
                    .sorted(Comparator.comparingLong(stop -> stop == seed ? -1 : network.distance(seed, stop)))
                    .limit(NEIGHBOURS)
                    .mapToInt(stop -> stop)
                    .toArray();
        }
        return neighbours[seed];
    }
}
