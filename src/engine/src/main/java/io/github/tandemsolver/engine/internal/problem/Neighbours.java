package io.github.tandemsolver.engine.internal.problem;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * For each stop, the stops nearest to it, itself first. A list is made when it is first needed. Two stops are no nearer
 * than their distances to a landmark differ, so most need not be measured.
 */
public final class Neighbours {
    private static final int WANTED = 128;

    private static final int MOST_PROFILES = 3;

    private final int[] location;
    private final Matrix[] profiles;
    private final AtomicReferenceArray<int @Nullable []> lists;

    /** By stop: its distance to each of two landmarks. */
    private final float[][] bearings = new float[2][];

    /** All stops, by their distance to the first landmark. */
    private final int[] ordered;

    private final int[] rank;
    private final int[] sweep;

    Neighbours(Problem problem, StopTable stops) {
        location = stops.location;
        profiles = problem.vehicles().stream()
                .map(vehicle -> vehicle.travel().distances())
                .distinct()
                .limit(MOST_PROFILES)
                .toArray(Matrix[]::new);
        lists = new AtomicReferenceArray<>(stops.location.length);
        ordered = problem.stops().stream().mapToInt(stops::indexOf).toArray();
        rank = new int[lists.length()];
        if (ordered.length > 0) {
            bearings[0] = distancesTo(ordered[0]);
            sort(ordered, 0, ordered.length, bearings[0]);
            bearings[0] = distancesTo(ordered[ordered.length - 1]);
            sort(ordered, 0, ordered.length, bearings[0]);
            bearings[1] = distancesTo(farthestAcross());
        }
        for (int i = 0; i < ordered.length; i++) {
            rank[ordered[i]] = i;
        }
        sweep = ordered.clone();
        bisect(0, sweep.length, 0);
    }

    public int randomStop(RandomGenerator random) {
        return sweep[random.nextInt(sweep.length)];
    }

    /** All stops, in an order that stays in one area for a while. The caller must not change the array. */
    public int[] sweep() {
        return sweep;
    }

    /** Nearest first. The caller must not change the array. */
    public int[] of(int stop) {
        int[] list = lists.get(stop);
        if (list == null) {
            list = nearest(stop, WANTED);
            lists.set(stop, list);
        }
        return list;
    }

    /** A new list of another length. */
    public int[] nearest(int stop, int wanted) {
        long[] keys = new long[2 * wanted];
        keys[0] = stop - (1L << 32);
        int count = 1;
        float radius = Float.MAX_VALUE;
        boolean isWithin = true;
        for (int step = 1; isWithin; step++) {
            isWithin = false;
            for (int at = rank[stop] - step; at <= rank[stop] + step; at += 2 * step) {
                if (at < 0 || at >= ordered.length || apart(0, stop, ordered[at]) >= radius) {
                    continue;
                }
                isWithin = true;
                float distance = apart(1, stop, ordered[at]) >= radius ? radius : distance(stop, ordered[at]);
                if (distance < radius) {
                    keys[count++] = key(distance, ordered[at]);
                }
                if (count == keys.length) {
                    Arrays.sort(keys);
                    count = wanted;
                    radius = Float.intBitsToFloat((int) (keys[wanted - 1] >> 32));
                }
            }
        }
        Arrays.sort(keys, 0, count);
        int[] list = new int[Math.min(count, wanted)];
        Arrays.setAll(list, i -> (int) keys[i]);
        return list;
    }

    /** The sum over the fleet's first few profiles. */
    private float distance(int stop, int other) {
        float sum = 0;
        for (Matrix distances : profiles) {
            sum += (float) distances.get(location[stop], location[other]);
        }
        return sum;
    }

    private float apart(int landmark, int stop, int other) {
        return Math.abs(bearings[landmark][stop] - bearings[landmark][other]);
    }

    private float[] distancesTo(int landmark) {
        float[] distances = new float[lists.length()];
        for (int stop : ordered) {
            distances[stop] = distance(landmark, stop);
        }
        return distances;
    }

    /** A stop that is far from both ends of the order, and so lies to one side of it. */
    private int farthestAcross() {
        float[] toLast = distancesTo(ordered[ordered.length - 1]);
        return Arrays.stream(ordered)
                .boxed()
                .max(Comparator.comparingDouble(stop -> Math.min(bearings[0][stop], toLast[stop])))
                .orElseThrow();
    }

    private void bisect(int from, int to, int landmark) {
        if (to - from > 8) {
            sort(sweep, from, to, bearings[landmark]);
            bisect(from, (from + to) / 2, 1 - landmark);
            bisect((from + to) / 2, to, 1 - landmark);
        }
    }

    private static void sort(int[] stops, int from, int to, float[] distances) {
        long[] keys = new long[to - from];
        Arrays.setAll(keys, i -> key(distances[stops[from + i]], stops[from + i]));
        Arrays.sort(keys);
        for (int i = from; i < to; i++) {
            stops[i] = (int) keys[i - from];
        }
    }

    static long key(float distance, int stop) {
        return (long) Float.floatToIntBits(distance) << 32 | stop;
    }
}
