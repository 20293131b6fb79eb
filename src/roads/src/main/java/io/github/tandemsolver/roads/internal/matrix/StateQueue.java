package io.github.tandemsolver.roads.internal.matrix;

import java.util.Arrays;

/** A binary heap of states by weight. A state may be in it several times. */
final class StateQueue {
    private double[] weights = new double[256];
    private int[] states = new int[weights.length];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    double leastWeight() {
        return weights[0];
    }

    void add(int state, double weight) {
        if (size == states.length) {
            states = Arrays.copyOf(states, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
        }
        int place = size++;
        while (place > 0 && weights[(place - 1) / 2] > weight) {
            place = moveInto(place, (place - 1) / 2);
        }
        states[place] = state;
        weights[place] = weight;
    }

    int poll() {
        int least = states[0];
        size--;
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            int lighter = child + 1 < size && weights[child + 1] < weights[child] ? child + 1 : child;
            if (weights[lighter] >= weights[size]) {
                break;
            }
            place = moveInto(place, lighter);
        }
        moveInto(place, size);
        return least;
    }

    private int moveInto(int place, int from) {
        states[place] = states[from];
        weights[place] = weights[from];
        return from;
    }
}
