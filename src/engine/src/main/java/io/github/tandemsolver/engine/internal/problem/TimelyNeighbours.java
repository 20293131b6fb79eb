package io.github.tandemsolver.engine.internal.problem;

import io.github.tandemsolver.engine.api.Matrix;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * For each stop, the stops that are nearest in space and time: by the travel time plus the time between their windows. Two
 * routes that pass one place at different hours can seldom trade requests. A list is made when it is first needed.
 */
public final class TimelyNeighbours {
    private static final int CANDIDATES = 384;
    private static final int WANTED = 128;

    private final StopTable table;
    private final Neighbours neighbours;
    private final Matrix durations;
    private final AtomicReferenceArray<int @Nullable []> lists;

    TimelyNeighbours(StopTable table, Neighbours neighbours, Matrix durations) {
        this.durations = durations;
        this.table = table;
        this.neighbours = neighbours;
        lists = new AtomicReferenceArray<>(table.location.length);
    }

    /** The stop itself first. The caller must not change the array. */
    public int[] of(int stop) {
        int[] list = lists.get(stop);
        if (list == null) {
            list = nearest(stop);
            lists.set(stop, list);
        }
        return list;
    }

    private int[] nearest(int stop) {
        int[] candidates = neighbours.nearest(stop, CANDIDATES);
        long[] keys = new long[candidates.length];
        for (int i = 0; i < keys.length; i++) {
            int other = candidates[i];
            long apart =
                    Math.max(0, Math.max(table.open[other] - table.close[stop], table.open[stop] - table.close[other]));
            keys[i] =
                    Neighbours.key((float) (durations.get(table.location[stop], table.location[other]) + apart), other);
        }
        Arrays.sort(keys, 1, keys.length);
        int[] list = new int[Math.min(WANTED, keys.length)];
        Arrays.setAll(list, i -> (int) keys[i]);
        return list;
    }
}
