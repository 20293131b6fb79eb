package io.github.tandemsolver.engine.internal.problem;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** For each stop, the stops nearest to it, itself included. A list is made when it is first needed. */
public final class Neighbours {
    private static final int WANTED = 256;

    private final Problem problem;
    private final StopTable stops;
    private final int[] all;
    private final AtomicReferenceArray<int @Nullable []> lists;

    Neighbours(Problem problem, StopTable stops) {
        this.problem = problem;
        this.stops = stops;
        all = problem.stops().stream().mapToInt(stops::indexOf).toArray();
        lists = new AtomicReferenceArray<>(stops.location.length);
    }

    public int randomStop(RandomGenerator random) {
        return all[random.nextInt(all.length)];
    }

    /** Nearest first. The caller must not change the array. */
    public int[] of(int stop) {
        int[] list = lists.get(stop);
        if (list == null) {
            list = nearest(stop);
            lists.set(stop, list);
        }
        return list;
    }

    private int[] nearest(int stop) {
        Matrix distances = problem.vehicles().get(0).travel().distances();
        long[] keys = new long[all.length];
        for (int i = 0; i < all.length; i++) {
            float distance = all[i] == stop ? 0 : (float) distances.get(stops.location[stop], stops.location[all[i]]);
            // Ties rotate with the stop, or else all stops at one place would see the same few of them.
            keys[i] = (long) Float.floatToIntBits(distance) << 32 | Math.floorMod(all[i] - stop, lists.length());
        }
        long cutoff = estimateCutoff(keys);
        return Arrays.stream(keys)
                .filter(key -> key <= cutoff)
                .sorted()
                .mapToInt(key -> ((int) key + stop) % lists.length())
                .toArray();
    }

    /** Sorts only a sample, which matters from a few thousand stops on. */
    private static long estimateCutoff(long[] keys) {
        int stride = 1 + keys.length / (2 * WANTED);
        long[] sample = new long[keys.length / stride];
        Arrays.setAll(sample, i -> keys[i * stride]);
        Arrays.sort(sample);
        return sample[Math.min(sample.length - 1, WANTED / stride)];
    }
}
