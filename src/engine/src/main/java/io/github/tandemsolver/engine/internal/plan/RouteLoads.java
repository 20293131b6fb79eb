package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.Arrays;

/** The free capacity along a route that is being edited. */
public final class RouteLoads {
    private final StopTable table;
    private final long[] capacity;
    private final int dimensions;

    /** By gap and dimension: capacity minus load. If loads only fall or only rise, there is one gap, for the fullest. */
    long[] room;

    /** The least room in this gap and all earlier ones. Kept only for single stops whose loads go both ways. */
    long[] roomBefore = new long[0];

    /** The same for this gap and all later ones. */
    long[] roomAfter = new long[0];

    RouteLoads(StopTable table, long[] capacity) {
        this.table = table;
        this.capacity = capacity;
        dimensions = table.dimensions;
        room = capacity.clone();
    }

    /** The room for goods from the start, in the first dimension. */
    long roomAtStart() {
        return room[0];
    }

    /** Whether a single stop may fit anywhere. */
    public boolean mayTake(int stop) {
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (table.reserved[stop * dimensions + dimension] > room[dimension]) {
                return false;
            }
        }
        return true;
    }

    /** For a stop that the route {@linkplain #mayTake may take}. */
    public boolean singleFits(int gap, int stop) {
        for (int dimension = 0; !table.isOneWay && dimension < dimensions; dimension++) {
            long delivered = table.atStart[stop * dimensions + dimension];
            long pickedUp = delivered + table.change[stop * dimensions + dimension];
            if (delivered > roomBefore[gap * dimensions + dimension]
                    || pickedUp > roomAfter[gap * dimensions + dimension]) {
                return false;
            }
        }
        return true;
    }

    public boolean pairFits(int gap, int pickup) {
        if (dimensions == 1) {
            return table.change[pickup] <= room[gap];
        }
        for (int dimension = 0; dimension < dimensions; dimension++) {
            if (table.change[pickup * dimensions + dimension] > room[gap * dimensions + dimension]) {
                return false;
            }
        }
        return true;
    }

    void clear() {
        System.arraycopy(capacity, 0, room, 0, dimensions);
    }

    /** Adds a stop with sign one, and takes it away with sign minus one. */
    void count(int stop, int sign) {
        for (int dimension = 0; table.hasSingles && dimension < dimensions; dimension++) {
            room[dimension] -= sign * table.reserved[stop * dimensions + dimension];
        }
    }

    /** Tells whether the counted stops, in this order, keep within the capacity. */
    boolean summarise(int[] stop, int size) {
        long overload = 0;
        for (int dimension = 0; dimension < dimensions; dimension++) {
            long free = room[dimension];
            overload |= free;
            if (!table.isOneWay) {
                for (int position = 1; position <= size; position++) {
                    free -= table.change[stop[position] * dimensions + dimension];
                    room[position * dimensions + dimension] = free;
                    overload |= free;
                }
                if (table.hasSingles) {
                    summariseLeastRoom(dimension, size);
                }
            }
        }
        return overload >= 0;
    }

    void copyStartFrom(RouteLoads other) {
        System.arraycopy(other.room, 0, room, 0, dimensions);
    }

    void copyFrom(RouteLoads other, int size) {
        int length = table.isOneWay ? dimensions : (size + 1) * dimensions;
        System.arraycopy(other.room, 0, room, 0, length);
        if (roomBefore.length > 0) {
            System.arraycopy(other.roomBefore, 0, roomBefore, 0, length);
            System.arraycopy(other.roomAfter, 0, roomAfter, 0, length);
        }
    }

    void reserve(int gaps) {
        if (!table.isOneWay) {
            room = Arrays.copyOf(room, gaps * dimensions);
            roomBefore = new long[table.hasSingles ? room.length : 0];
            roomAfter = new long[roomBefore.length];
        }
    }

    private void summariseLeastRoom(int dimension, int size) {
        long before = Long.MAX_VALUE;
        long after = Long.MAX_VALUE;
        for (int ahead = dimension, back = size * dimensions + dimension;
                back >= 0;
                ahead += dimensions, back -= dimensions) {
            before = Math.min(before, room[ahead]);
            roomBefore[ahead] = before;
            after = Math.min(after, room[back]);
            roomAfter[back] = after;
        }
    }
}
