package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;

/**
 * Counts the late and overloaded stops of any order of one route's stops, and finds its duration. It goes on from where an
 * order differs from the one that it has kept.
 */
public final class OrderTally {
    private final VehicleKind kind;
    private final StopTable table;
    private final Effort effort;
    /** By position of the kept order, as the vehicle leaves it. Position zero is the start. */
    private final TimeSegment[] times;

    private final long[] loads;
    private final int[] faults;
    private final TimeSegment time = new TimeSegment();
    private int[] kept = new int[0];
    private long duration;

    /** The kind must be one that it {@linkplain #knows knows}. */
    public OrderTally(VehicleKind kind, StopTable table, int[] stops, Effort effort) {
        this.kind = kind;
        this.table = table;
        this.effort = effort;
        times = new TimeSegment[stops.length + 1];
        Arrays.setAll(times, position -> new TimeSegment());
        loads = new long[stops.length + 1];
        faults = new int[stops.length + 1];
        times[0].clear().waitUntil(kind.earliestStart);
        for (int stop : stops) {
            loads[0] += table.atStart[stop];
        }
        faults[0] = loads[0] > kind.capacity[0] ? 1 : 0;
    }

    /** Whether windows, the shift and one dimension of load are all that an order can break. */
    public static boolean knows(VehicleKind kind, StopTable table) {
        return kind.isSummarised
                && !kind.needsExactCheck
                && !kind.hasSummaries
                && kind.done == 0
                && !table.hasReleaseTimes
                && table.dimensions == 1;
    }

    /** The violations of an order, or any number above {@code most} if it has more. */
    public int violations(int[] order, int most) {
        return walk(order, most, false);
    }

    /** Of the order that was last counted to its end. */
    public long duration() {
        return duration;
    }

    /** The order must not be changed afterwards. */
    public void keep(int[] order) {
        walk(order, Integer.MAX_VALUE, true);
        kept = order;
    }

    private int walk(int[] order, int most, boolean keeps) {
        int first = Arrays.mismatch(kept, order);
        first = first < 0 ? order.length : first;
        time.set(times[first]);
        long load = loads[first];
        int count = faults[first];
        int place = first == 0 ? kind.vehicle.start() : table.location[order[first - 1]];
        int position = first;
        while (position < order.length && count <= most) {
            int stop = order[position++];
            time.drive(kind.legs.time(place, table.location[stop]));
            place = table.location[stop];
            load += table.change[stop];
            count += (time.earliestExit > table.close[stop] ? 1 : 0) + (load > kind.capacity[0] ? 1 : 0);
            time.append(kind.work[stop], table.open[stop] + kind.work[stop], table.close[stop]);
            if (keeps) {
                times[position].set(time);
                loads[position] = load;
                faults[position] = count;
            }
        }
        effort.add(2 + position - first);
        time.drive(kind.legs.time(place, kind.vehicle.end()));
        // A late route leaves as early as it may.
        time.latestEntry = Math.max(time.latestEntry, kind.earliestStart);
        duration = time.shortestDuty();
        return count + (time.earliestExit > kind.latestEnd ? 1 : 0);
    }
}
