package io.github.tandemsolver.formats.internal.roads;

import java.util.Arrays;

/**
 * A router's answer: the rows and columns of the points from {@code known} on, in whole seconds and metres. A leg that is
 * never set has no route. Threads may fill different entries side by side.
 */
public final class LegTable {
    public static final int NO_ROUTE = -1;

    public final int size;
    public final int known;
    private final int[] seconds;
    private final int[] metres;
    private final boolean[] offRoad;

    public LegTable(int size, int known) {
        this.size = size;
        this.known = known;
        seconds = new int[size * size - known * known];
        metres = new int[seconds.length];
        offRoad = new boolean[size];
        Arrays.fill(seconds, NO_ROUTE);
    }

    public void set(int from, int to, int legSeconds, int legMetres) {
        int index = indexOf(from, to);
        seconds[index] = legSeconds;
        metres[index] = legMetres;
    }

    /** For a point that is too far from every road. It has no legs, whatever was set. */
    public void markOffRoad(int point) {
        offRoad[point] = true;
    }

    public boolean isOffRoad(int point) {
        return offRoad[point];
    }

    public int seconds(int from, int to) {
        return offRoad[from] || offRoad[to] ? NO_ROUTE : seconds[indexOf(from, to)];
    }

    public int metres(int from, int to) {
        return seconds(from, to) == NO_ROUTE ? NO_ROUTE : metres[indexOf(from, to)];
    }

    private int indexOf(int from, int to) {
        int added = size - known;
        return from >= known ? (from - known) * size + to : added * size + from * added + to - known;
    }
}
