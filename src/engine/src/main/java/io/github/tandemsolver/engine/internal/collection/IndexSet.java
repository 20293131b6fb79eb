package io.github.tandemsolver.engine.internal.collection;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A set of small ints with constant-time updates and access by position. Removal changes the order. */
public final class IndexSet {
    private final int[] members;
    private final int[] positions;
    private int size;

    public IndexSet(int bound) {
        members = new int[bound];
        positions = new int[bound];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int position) {
        return members[position];
    }

    public boolean contains(int value) {
        return positions[value] < size && members[positions[value]] == value;
    }

    public int pick(RandomGenerator random) {
        return members[random.nextInt(size)];
    }

    public int[] toArray() {
        return Arrays.copyOf(members, size);
    }

    /** Tells whether it is new. */
    public boolean add(int value) {
        if (contains(value)) {
            return false;
        }
        positions[value] = size;
        members[size++] = value;
        return true;
    }

    /** Tells whether it was there. */
    public boolean remove(int value) {
        if (!contains(value)) {
            return false;
        }
        int last = members[--size];
        members[positions[value]] = last;
        positions[last] = positions[value];
        return true;
    }

    public void clear() {
        size = 0;
    }
}
