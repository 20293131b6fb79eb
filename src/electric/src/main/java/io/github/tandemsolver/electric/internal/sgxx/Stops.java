package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Edits of arrays of stops. Each returns a new array. */
final class Stops {
    private Stops() {}

    static int partnerOf(int stop) {
        return stop ^ 1;
    }

    static int[] of(int request) {
        return new int[] {NumberedProblem.pickupOf(request), NumberedProblem.deliveryOf(request)};
    }

    static int indexOf(int[] stops, int wanted) {
        for (int i = 0; i < stops.length; i++) {
            if (stops[i] == wanted) {
                return i;
            }
        }
        return -1;
    }

    static int[] with(int[] stops, int index, int... added) {
        int[] longer = Arrays.copyOf(stops, stops.length + added.length);
        System.arraycopy(added, 0, longer, index, added.length);
        System.arraycopy(stops, index, longer, index + added.length, stops.length - index);
        return longer;
    }

    static int[] without(int[] stops, IntPredicate goes) {
        int[] kept = new int[stops.length];
        int count = 0;
        for (int stop : stops) {
            if (!goes.test(stop)) {
                kept[count++] = stop;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    static int[] swapped(int[] stops, int one, int other) {
        int[] result = new int[stops.length];
        Arrays.setAll(result, i -> stops[i] == one ? other : stops[i] == other ? one : stops[i]);
        return result;
    }

    static int[] swappedRequests(int[] stops, int one, int other) {
        int[] pickups = swapped(stops, NumberedProblem.pickupOf(one), NumberedProblem.pickupOf(other));
        return swapped(pickups, NumberedProblem.deliveryOf(one), NumberedProblem.deliveryOf(other));
    }
}
