package io.github.tandemsolver.engine.internal.collection;

/** Rearranges arrays of stops in place. */
public final class Sequences {
    private Sequences() {}

    /** Moves the element at one index to another, shifting those between. */
    public static void move(int[] sequence, int from, int to) {
        int moved = sequence[from];
        if (from < to) {
            System.arraycopy(sequence, from + 1, sequence, from, to - from);
        } else {
            System.arraycopy(sequence, to, sequence, to + 1, from - to);
        }
        sequence[to] = moved;
    }
}
