package io.github.tandemsolver.electric.internal.search;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An immutable sequence of stops from the depot and back, with all that follows from it alone. Position 0 and position
 * {@code size + 1} are the depot; gap {@code i} lies between positions {@code i} and {@code i + 1}.
 */
public final class Trip {
    public final int size;
    public final long distance;
    public final long duration;
    public final long recharge;
    /** Whether it keeps range, capacity and precedence, and has no transfer unless those are allowed. */
    public final boolean valid;

    final int[] stop;
    /** By position, since the start. */
    final long[] arrival;
    /** By gap. */
    final long[] load;
    /** By gap. */
    final long[] legDistance;
    /** By gap: the latest start that keeps the deadlines of the stops after it. */
    final long[] latestForRest;
    /** The requests that it leaves at the depot. */
    final int[] left;

    public Trip(NumberedProblem network, int[] stops) {
        size = stops.length;
        stop = new int[size + 2];
        System.arraycopy(stops, 0, stop, 1, size);
        stop[0] = network.depot;
        stop[size + 1] = network.depot;
        arrival = new long[size + 2];
        load = new long[size + 1];
        legDistance = new long[size + 1];
        latestForRest = new long[size + 1];
        long driven = 0;
        for (int position = 1; size > 0 && position <= size + 1; position++) {
            legDistance[position - 1] = network.distance(stop[position - 1], stop[position]);
            driven += legDistance[position - 1];
            arrival[position] = arrival[position - 1] + network.time(stop[position - 1], stop[position]);
        }
        distance = driven;
        duration = arrival[size + 1];
        recharge = network.source.rechargeTime(distance);

        int[] leaving = new int[size];
        int leavingCount = 0;
        boolean orderly = true;
        latestForRest[size] = Long.MAX_VALUE / 2;
        for (int position = size; position >= 1; position--) {
            int request = NumberedProblem.requestOf(stop[position]);
            int partner = positionOf(stop[position] ^ 1);
            orderly &= partner > 0 || network.source.allowsTransfers();
            latestForRest[position - 1] = latestForRest[position];
            if (NumberedProblem.isPickup(stop[position])) {
                orderly &= partner < 0 || partner > position;
                if (partner < 0) {
                    leaving[leavingCount++] = request;
                }
            } else {
                load[0] += partner < 0 ? network.amount(request) : 0;
                latestForRest[position - 1] =
                        Math.min(latestForRest[position], network.deadline(request) - arrival[position]);
            }
        }
        left = Arrays.copyOf(leaving, leavingCount);
        long heaviest = load[0];
        for (int position = 1; position <= size; position++) {
            long amount = network.amount(NumberedProblem.requestOf(stop[position]));
            load[position] = load[position - 1] + (NumberedProblem.isPickup(stop[position]) ? amount : -amount);
            heaviest = Math.max(heaviest, load[position]);
        }
        valid = orderly && heaviest <= network.source.capacity() && distance <= network.source.range();
    }

    /** A copy of the stops, without the depot. */
    public int[] stops() {
        return Arrays.copyOfRange(stop, 1, size + 1);
    }

    /** The stop at a position from 1 to {@link #size}. */
    public int stopAt(int position) {
        return stop[position];
    }

    /** The time from the start to a position. */
    public long arrivalAt(int position) {
        return arrival[position];
    }

    /** The latest start that keeps every deadline. */
    public long latestStart() {
        return latestForRest[0];
    }

    /** Minus one if the stop is not on this trip. */
    public int positionOf(int wanted) {
        for (int position = 1; position <= size; position++) {
            if (stop[position] == wanted) {
                return position;
            }
        }
        return -1;
    }

    public Trip with(NumberedProblem network, int newStop, int gap) {
        return new Trip(network, inserted(stops(), newStop, gap));
    }

    /** Both gaps are those of this trip. */
    Trip withPair(NumberedProblem network, int request, int pickupGap, int deliveryGap) {
        int[] delivering = inserted(stops(), NumberedProblem.deliveryOf(request), deliveryGap);
        return new Trip(network, inserted(delivering, NumberedProblem.pickupOf(request), pickupGap));
    }

    /** This trip itself if it has no stop of those requests. */
    public Trip without(NumberedProblem network, BitSet requests) {
        int[] kept = stops();
        int count = 0;
        for (int each : kept) {
            if (!requests.get(NumberedProblem.requestOf(each))) {
                kept[count++] = each;
            }
        }
        return count == size ? this : new Trip(network, Arrays.copyOf(kept, count));
    }

    private static int[] inserted(int[] stops, int newStop, int index) {
        int[] longer = Arrays.copyOf(stops, stops.length + 1);
        System.arraycopy(stops, index, longer, index + 1, stops.length - index);
        longer[index] = newStop;
        return longer;
    }
}
