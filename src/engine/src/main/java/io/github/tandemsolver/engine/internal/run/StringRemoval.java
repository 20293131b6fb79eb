package io.github.tandemsolver.engine.internal.run;

import io.github.tandemsolver.engine.internal.collection.IntList;
import java.util.random.RandomGenerator;

/**
 * Removes strings of consecutive stops, with their partners, from routes that pass near one stop (Christiaens and Vanden
 * Berghe, 2020). That frees room and time in neighbouring routes at once. Positions count from one.
 */
public abstract class StringRemoval {
    private static final double SPLIT_END_RATE = 0.1;

    protected final RandomGenerator random;
    private final IntList ruined = new IntList();

    protected StringRemoval(RandomGenerator random) {
        this.random = random;
    }

    /** Negative if the stop is on no route that may be ruined. */
    protected abstract int routeOf(int stop);

    protected abstract int sizeOf(int route);

    protected abstract int positionOf(int stop, int route);

    /** Must leave the positions as they are. */
    protected abstract void release(int route, int position);

    /** Takes one string from each of so many routes, at the first of the neighbours that each has. */
    protected final void removeStrings(int[] neighbours, int strings, double longest) {
        ruined.clear();
        for (int i = 0; i < neighbours.length && ruined.size() < strings; i++) {
            int route = routeOf(neighbours[i]);
            if (route >= 0 && ruined.indexOf(route) < 0) {
                ruined.add(route);
                releaseString(route, positionOf(neighbours[i], route), longest);
            }
        }
    }

    /** Half of the strings are split: some stops in their middle stay. */
    protected final void releaseString(int route, int position, double longest) {
        int size = sizeOf(route);
        int length = Math.min(size, (int) (1 + random.nextDouble() * Math.min(size, longest)));
        int kept = 0;
        if (length > 1 && length < size && random.nextBoolean()) {
            kept = 1;
            while (length + kept < size && random.nextDouble() > SPLIT_END_RATE) {
                kept++;
            }
        }
        int span = length + kept;
        int from = random.nextInt(Math.max(1, position - span + 1), Math.min(position, size - span + 1) + 1);
        int keptFrom = kept == 0 ? from : from + random.nextInt(1, length);
        for (int i = from; i < from + span; i++) {
            if (i < keptFrom || i >= keptFrom + kept) {
                release(route, i);
            }
        }
    }
}
