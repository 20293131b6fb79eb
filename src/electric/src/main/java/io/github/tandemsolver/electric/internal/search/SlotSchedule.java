package io.github.tandemsolver.electric.internal.search;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricTour;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A roster laid out in slots, with the earliest and the latest start of each. Empty slots stand wherever a new trip could
 * go, so that it needs no code of its own. A slot waits for the one before it on its vehicle, and for those that bring
 * its goods. For one thread.
 */
final class SlotSchedule {
    private static final long NEVER = Long.MAX_VALUE / 2;

    private final NumberedProblem network;
    private final Effort effort;
    private final Trip empty;
    private final int[] slotOf;
    private final long[] driven;
    private final int[] order;
    private final int[] awaited;
    private final long[] latest;
    /** By slot: when its goods must be back for the trips that take them on. */
    private final long[] latestEnd;
    /** By slot, a row of bits: the slots that it waits for, directly or not. */
    private long[] ancestors = new long[0];

    private int rowLength;

    int slots;
    final Trip[] trip;
    final int[] vehicle;
    final long[] earliest;

    SlotSchedule(NumberedProblem network, Effort effort) {
        this.network = network;
        this.effort = effort;
        empty = new Trip(network, new int[0]);
        int vehicles = Math.min(network.source.vehicles(), network.depot + 2);
        int most = 2 * network.depot + 2 * vehicles;
        slotOf = new int[network.depot];
        driven = new long[vehicles];
        trip = new Trip[most];
        vehicle = new int[most];
        order = new int[most];
        awaited = new int[most];
        earliest = new long[most];
        latest = new long[most];
        latestEnd = new long[most];
    }

    /** Tells whether the roster keeps every rule. If not, only the slots and {@link #slotOf} mean anything. */
    boolean load(Roster roster) {
        boolean valid = layOut(roster) && findEarliest();
        if (valid) {
            findLatest();
        }
        effort.add(20 + roster.served + slots * (4 + rowLength / 2));
        return valid;
    }

    /** Minus one for an unserved stop. */
    int slotOf(int stop) {
        return slotOf[stop];
    }

    boolean waitsFor(int slot, int other) {
        return (ancestors[slot * rowLength + other / Long.SIZE] >>> other & 1) != 0;
    }

    /** Whether the vehicle of a slot with stops starts another trip by the given time. */
    boolean isFollowedBy(int slot, long time) {
        return trip[slot + 2].size > 0 && earliest[slot + 2] <= time;
    }

    /** What the slot's vehicle may still drive. */
    long drivingLeft(int slot) {
        return network.source.drivingLimit() - driven[vehicle[slot]];
    }

    /** The latest start of a longer trip in this slot that makes no other trip late. Negative if it is too long. */
    long latestStart(int slot, long addedTime, long addedDistance) {
        long distance = trip[slot].distance + addedDistance;
        if (distance > network.source.range() || addedTime > drivingLeft(slot)) {
            return -1;
        }
        long end = hasNext(slot)
                ? Math.min(latestEnd[slot], latest[slot + 1] - network.source.rechargeTime(distance))
                : latestEnd[slot];
        return end - trip[slot].duration - addedTime;
    }

    /** The roster with other trips in two slots. If they are the same slot, it gets the second trip. */
    Roster with(int slot, Trip one, int otherSlot, Trip other) {
        Trip[] changed = Arrays.copyOf(trip, slots);
        changed[slot] = one;
        changed[otherSlot] = other;
        return new Roster(changed, vehicle, slots);
    }

    ElectricPlan toPlan() {
        List<ElectricTour> tours = new ArrayList<>();
        for (int slot = 0; slot < slots; slot++) {
            tours.add(new ElectricTour(
                    vehicle[slot],
                    earliest[slot],
                    Arrays.stream(trip[slot].stops()).mapToObj(network::stop).toList()));
        }
        return ElectricPlan.of(network.source, tours);
    }

    private boolean layOut(Roster roster) {
        Arrays.fill(slotOf, -1);
        slots = 0;
        boolean valid = true;
        int next = 0;
        // A transfer may need two new trips, on idle vehicles or one after the other.
        for (int each = 0; each < Math.min(driven.length, roster.vehicles + 2); each++) {
            driven[each] = 0;
            for (; next < roster.size && roster.vehicle[next] == each; next++) {
                add(empty, each);
                add(roster.trips[next], each);
                driven[each] += roster.trips[next].duration;
                valid &= roster.trips[next].valid;
            }
            add(empty, each);
            add(empty, each);
            valid &= driven[each] <= network.source.drivingLimit();
        }
        return valid;
    }

    private void add(Trip added, int toVehicle) {
        for (int position = 1; position <= added.size; position++) {
            slotOf[added.stop[position]] = slots;
        }
        awaited[slots] = slots > 0 && vehicle[slots - 1] == toVehicle ? 1 : 0;
        earliest[slots] = 0;
        trip[slots] = added;
        vehicle[slots++] = toVehicle;
    }

    /** Kahn's topological order, which reaches every slot unless some wait for each other. */
    private boolean findEarliest() {
        rowLength = slots / Long.SIZE + 1;
        if (ancestors.length < slots * rowLength) {
            ancestors = new long[2 * slots * rowLength];
        }
        Arrays.fill(ancestors, 0, slots * rowLength, 0);
        for (int slot = 0; slot < slots; slot++) {
            for (int request : trip[slot].left) {
                awaited[slotOf[NumberedProblem.deliveryOf(request)]]++;
            }
        }
        int ready = 0;
        for (int slot = 0; slot < slots; slot++) {
            if (awaited[slot] == 0) {
                order[ready++] = slot;
            }
        }
        for (int done = 0; done < ready; done++) {
            int slot = order[done];
            if (earliest[slot] > trip[slot].latestStart()) {
                return false;
            }
            long end = earliest[slot] + trip[slot].duration;
            if (hasNext(slot)) {
                ready = release(slot + 1, slot, end + trip[slot].recharge, ready);
            }
            for (int request : trip[slot].left) {
                ready = release(slotOf[NumberedProblem.deliveryOf(request)], slot, end, ready);
            }
        }
        return ready == slots;
    }

    private int release(int waiting, int done, long time, int ready) {
        earliest[waiting] = Math.max(earliest[waiting], time);
        for (int word = 0; word < rowLength; word++) {
            ancestors[waiting * rowLength + word] |= ancestors[done * rowLength + word];
        }
        ancestors[waiting * rowLength + done / Long.SIZE] |= 1L << done;
        if (--awaited[waiting] > 0) {
            return ready;
        }
        order[ready] = waiting;
        return ready + 1;
    }

    private void findLatest() {
        for (int i = slots - 1; i >= 0; i--) {
            int slot = order[i];
            long end = NEVER;
            for (int request : trip[slot].left) {
                end = Math.min(end, latest[slotOf[NumberedProblem.deliveryOf(request)]]);
            }
            latestEnd[slot] = end;
            if (hasNext(slot)) {
                end = Math.min(end, latest[slot + 1] - trip[slot].recharge);
            }
            latest[slot] = Math.min(trip[slot].latestStart(), end - trip[slot].duration);
        }
    }

    private boolean hasNext(int slot) {
        return slot + 1 < slots && vehicle[slot + 1] == vehicle[slot];
    }
}
