package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.formats.internal.io.Row;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Identical vehicles, in the file's units. They start and end at locations, whose hours are their shift.
 *
 * @param customers the ids of the nodes that they may serve; null for all
 */
record VehicleType(
        long size,
        double capacity,
        int start,
        int end,
        double fixedCost,
        double unitCost,
        @Nullable Set<Long> customers,
        Day day) {
    /** The reloads are the locations of depots. */
    record Day(double longestDuty, List<Integer> reloads, double mostReloads) {
        static Day lasting(double longestDuty) {
            return new Day(longestDuty, List.of(), Node.UNLIMITED);
        }
    }

    /** At the first node, and priced by distance alone. */
    static VehicleType of(long size, double capacity) {
        return new VehicleType(size, capacity, 0, 0, 0, 1, null, Day.lasting(Node.UNLIMITED));
    }

    static long size(Row row, int index) {
        long size = row.whole(index, "number of vehicles");
        if (size == 0) {
            throw row.badValue(index, "number of vehicles", "must be at least 1", "give the size of the fleet");
        }
        return size;
    }

    VehicleType between(int from, int to) {
        return new VehicleType(size, capacity, from, to, fixedCost, unitCost, customers, day);
    }

    VehicleType costing(double perVehicle, double perDistance) {
        return new VehicleType(size, capacity, start, end, perVehicle, perDistance, customers, day);
    }

    VehicleType serving(Set<Long> ids) {
        return new VehicleType(size, capacity, start, end, fixedCost, unitCost, ids, day);
    }

    VehicleType working(Day limits) {
        return new VehicleType(size, capacity, start, end, fixedCost, unitCost, customers, limits);
    }
}
