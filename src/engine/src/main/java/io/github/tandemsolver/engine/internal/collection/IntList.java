package io.github.tandemsolver.engine.internal.collection;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A growable list of ints. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public static IntList of(int... values) {
        IntList list = new IntList();
        for (int value : values) {
            list.add(value);
        }
        return list;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** Removes in constant time, by moving the last value into the hole. */
    public int swapRemove(int index) {
        int value = values[index];
        values[index] = values[--size];
        return value;
    }

    /** The first index of the value, or -1. */
    public int indexOf(int value) {
        for (int i = 0; i < size; i++) {
            if (values[i] == value) {
                return i;
            }
        }
        return -1;
    }

    /** Does nothing if the value is absent. */
    public void moveToFront(int value) {
        int index = indexOf(value);
        if (index > 0) {
            System.arraycopy(values, 0, values, 1, index);
            values[0] = value;
        }
    }

    public void clear() {
        size = 0;
    }

    public int pick(RandomGenerator random) {
        return values[random.nextInt(size)];
    }

    public void shuffle(RandomGenerator random) {
        for (int i = size - 1; i > 0; i--) {
            swap(i, random.nextInt(i + 1));
        }
    }

    public void reverse() {
        for (int low = 0, high = size - 1; low < high; low++, high--) {
            swap(low, high);
        }
    }

    /** A stable insertion sort by {@code keys[value]}: the lists of the search's inner loop are short. */
    public void sortBy(long[] keys) {
        for (int i = 1; i < size; i++) {
            int value = values[i];
            int hole = i;
            for (; hole > 0 && keys[values[hole - 1]] > keys[value]; hole--) {
                values[hole] = values[hole - 1];
            }
            values[hole] = value;
        }
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    private void swap(int one, int other) {
        int value = values[one];
        values[one] = values[other];
        values[other] = value;
    }
}
