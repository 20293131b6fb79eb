package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.internal.collection.Branchless;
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

    /** Whether a single stop may fit anywhere. Here and below, the first dimension is mostly the only one and gets no loop. */
    public boolean mayTake(int stop) {
        boolean fits = table.reserved[stop * dimensions] <= room[0];
        for (int dimension = 1; fits && dimension < dimensions; dimension++) {
            fits = table.reserved[stop * dimensions + dimension] <= room[dimension];
        }
        return fits;
    }

    /** For a stop that the route {@linkplain #mayTake may take}. */
    public boolean singleFits(int gap, int stop) {
        boolean fits = table.isOneWay || singleFits(gap, stop, 0);
        for (int dimension = 1; fits && !table.isOneWay && dimension < dimensions; dimension++) {
            fits = singleFits(gap, stop, dimension);
        }
        return fits;
    }

    private boolean singleFits(int gap, int stop, int dimension) {
        long delivered = table.atStart[stop * dimensions + dimension];
        long pickedUp = delivered + table.change[stop * dimensions + dimension];
        return delivered <= roomBefore[gap * dimensions + dimension]
                && pickedUp <= roomAfter[gap * dimensions + dimension];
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
        if (table.hasSingles) {
            room[0] -= sign * table.reserved[stop * dimensions];
            for (int dimension = 1; dimension < dimensions; dimension++) {
                room[dimension] -= sign * table.reserved[stop * dimensions + dimension];
            }
        }
    }

    /** Tells whether the counted stops, in this order, keep within the capacity. */
    boolean summarise(int[] stop, int size) {
        long least = summarise(stop, size, 0);
        for (int dimension = 1; dimension < dimensions; dimension++) {
            least |= summarise(stop, size, dimension);
        }
        return least >= 0;
    }

    /** Negative if the route is overloaded. */
    private long summarise(int[] stop, int size, int dimension) {
        if (table.isOneWay) {
            return room[dimension];
        }
        return table.hasSingles ? summariseBothWays(stop, size, dimension) : summarisePairs(stop, size, dimension);
    }

    private long summarisePairs(int[] stop, int size, int dimension) {
        long[] change = table.change;
        long free = room[dimension];
        long overload = free;
        for (int position = 1; position <= size; position++) {
            free -= change[stop[position] * dimensions + dimension];
            room[position * dimensions + dimension] = free;
            overload |= free;
        }
        return overload;
    }

    private long summariseBothWays(int[] stop, int size, int dimension) {
        long overload = summarisePairs(stop, size, dimension);
        long before = room[dimension];
        long after = room[size * dimensions + dimension];
        for (int ahead = dimension, back = size * dimensions + dimension;
                back >= 0;
                ahead += dimensions, back -= dimensions) {
            before = Branchless.min(before, room[ahead]);
            roomBefore[ahead] = before;
            after = Branchless.min(after, room[back]);
            roomAfter[back] = after;
        }
        return overload;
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
}
