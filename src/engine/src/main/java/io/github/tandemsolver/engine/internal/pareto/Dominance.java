package io.github.tandemsolver.engine.internal.pareto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Compares and spaces points whose coordinates are all minimised. */
public final class Dominance {
    private Dominance() {}

    public static boolean isNoWorse(long[] one, long[] other) {
        for (int i = 0; i < one.length; i++) {
            if (one[i] > other[i]) {
                return false;
            }
        }
        return true;
    }

    public static boolean dominates(long[] one, long[] other) {
        return isNoWorse(one, other) && !Arrays.equals(one, other);
    }

    /**
     * For each point, the sum over the axes of the normalised gap between its neighbours; infinite at the ends. An axis on
     * which all points agree has no ends.
     */
    public static double[] crowdingDistances(List<long[]> points) {
        double[] distances = new double[points.size()];
        for (int axis = 0; !points.isEmpty() && axis < points.get(0).length; axis++) {
            addGaps(points, axis, distances);
        }
        return distances;
    }

    private static void addGaps(List<long[]> points, int axis, double[] distances) {
        long[] coordinates = points.stream().mapToLong(point -> point[axis]).toArray();
        Integer[] order = new Integer[coordinates.length];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparingLong(i -> coordinates[i]));
        int last = order.length - 1;
        double range = (double) (coordinates[order[last]] - coordinates[order[0]]);
        for (int i = 0; range > 0 && i <= last; i++) {
            distances[order[i]] += i == 0 || i == last
                    ? Double.POSITIVE_INFINITY
                    : (coordinates[order[i + 1]] - coordinates[order[i - 1]]) / range;
        }
    }
}
