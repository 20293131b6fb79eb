package io.github.tandemsolver.electric.internal.search;

import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.random.RandomGenerator;

/**
 * Inserts a request at its cheapest place: on one trip, or with a transfer on two. Each stop's gap is checked in constant
 * time. That misses only how the pickup's delay may reach the delivery's trip, so the timetable has the last word.
 */
final class RequestInserter {
    private static final int ATTEMPTS = 4;

    private final NumberedProblem network;
    private final SlotSchedule timetable;
    private final Effort effort;
    private final RandomGenerator random;
    private final Gaps pickups;
    private final Gaps deliveries;
    private final long[] refused = new long[ATTEMPTS];
    private int attempt;
    private double blinkRate;
    private boolean transferIsLastResort;

    private double cheapest;
    private int pickupSlot;
    private int pickupGap;
    private int deliverySlot;
    private int deliveryGap;

    RequestInserter(NumberedProblem network, SlotSchedule timetable, Effort effort, RandomGenerator random) {
        this.network = network;
        this.timetable = timetable;
        this.effort = effort;
        this.random = random;
        pickups = new Gaps(timetable.trip.length + network.depot);
        deliveries = new Gaps(timetable.trip.length + network.depot);
    }

    /**
     * Returns the same roster if the request fits nowhere. The timetable holds the given roster before, and the returned one
     * after.
     *
     * @param blinkRate the chance of passing over a place
     */
    Roster insert(int request, Roster roster, double blinkRate) {
        this.blinkRate = blinkRate;
        for (attempt = 0; attempt < ATTEMPTS && find(request); attempt++) {
            Trip first = timetable.trip[pickupSlot];
            Roster larger = pickupSlot == deliverySlot
                    ? timetable.with(
                            pickupSlot, first, pickupSlot, first.withPair(network, request, pickupGap, deliveryGap))
                    : timetable.with(
                            pickupSlot,
                            first.with(network, NumberedProblem.pickupOf(request), pickupGap),
                            deliverySlot,
                            timetable.trip[deliverySlot].with(
                                    network, NumberedProblem.deliveryOf(request), deliveryGap));
            if (timetable.load(larger)) {
                return larger;
            }
            refused[attempt] = pair(pickupSlot, deliverySlot);
            timetable.load(roster);
        }
        return roster;
    }

    void transferAsLastResort(boolean lastResort) {
        transferIsLastResort = lastResort;
    }

    private boolean find(int request) {
        cheapest = Double.MAX_VALUE;
        pickups.clear();
        deliveries.clear();
        for (int slot = 0; slot < timetable.slots; slot++) {
            // Less than one unit, so it only breaks ties, such as between empty slots.
            double noise = random.nextDouble() / 2;
            scanPickups(request, slot, noise);
            effort.add(6 + 4 * timetable.trip[slot].size);
        }
        if (network.source.allowsTransfers()
                && pickups.count > 0
                && (!transferIsLastResort || cheapest == Double.MAX_VALUE)) {
            for (int slot = 0; slot < timetable.slots; slot++) {
                scanDeliveries(request, slot, random.nextDouble() / 2);
            }
            pairUp();
        }
        return cheapest < Double.MAX_VALUE;
    }

    private void scanPickups(int request, int slot, double noise) {
        Trip trip = timetable.trip[slot];
        int pickup = NumberedProblem.pickupOf(request);
        long fullest = network.source.capacity() - network.amount(request);
        long start = timetable.earliest[slot];
        boolean roomToTheEnd = true;
        for (int gap = trip.size; gap >= 0 && start <= network.deadline(request); gap--) {
            roomToTheEnd &= trip.load[gap] <= fullest;
            long distance = addedDistance(trip, gap, pickup);
            if (trip.load[gap] > fullest || distance >= cheapest) {
                continue;
            }
            long time = addedTime(trip, gap, pickup);
            if (start + time <= trip.latestForRest[gap] && start <= timetable.latestStart(slot, time, distance)) {
                if (roomToTheEnd && !blinks()) {
                    pickups.add(slot, gap, (double) distance + noise, time, start + trip.duration + time);
                }
                scanSameTrip(request, slot, gap, distance, time, noise);
            }
        }
    }

    private void scanSameTrip(int request, int slot, int firstGap, long firstDistance, long firstTime, double noise) {
        Trip trip = timetable.trip[slot];
        int delivery = NumberedProblem.deliveryOf(request);
        long fullest = network.source.capacity() - network.amount(request);
        long start = timetable.earliest[slot];
        for (int gap = firstGap; gap <= trip.size && trip.load[gap] <= fullest; gap++) {
            int before = gap == firstGap ? NumberedProblem.pickupOf(request) : trip.stop[gap];
            int after = trip.stop[gap + 1];
            long distance = firstDistance
                    + network.distanceInto(before, delivery)
                    + network.distance(delivery, after)
                    - (gap == firstGap ? network.distance(before, after) : trip.legDistance[gap]);
            if ((double) distance + noise >= cheapest) {
                continue;
            }
            long leaves =
                    start + trip.arrival[gap] + (gap == firstGap ? network.time(trip.stop[gap], before) : firstTime);
            long approach = network.timeInto(before, delivery);
            long time = firstTime + approach + network.time(delivery, after) - network.time(before, after);
            if (leaves + approach <= network.deadline(request)
                    && start + time <= trip.latestForRest[gap]
                    && start <= timetable.latestStart(slot, time, distance)
                    && !blinks()) {
                offer((double) distance + noise, slot, firstGap, slot, gap);
            }
        }
        effort.add(trip.size - firstGap);
    }

    private void scanDeliveries(int request, int slot, double noise) {
        Trip trip = timetable.trip[slot];
        int delivery = NumberedProblem.deliveryOf(request);
        long fullest = network.source.capacity() - network.amount(request);
        long timeLeft = network.deadline(request) - timetable.earliest[slot];
        for (int gap = 0; gap <= trip.size && trip.load[gap] <= fullest && trip.arrival[gap] <= timeLeft; gap++) {
            long distance = addedDistance(trip, gap, delivery);
            if (distance >= cheapest) {
                continue;
            }
            long time = addedTime(trip, gap, delivery);
            long forDeadlines = Math.min(
                    Math.min(trip.latestStart(), trip.latestForRest[gap] - time),
                    network.deadline(request) - trip.arrival[gap] - network.timeInto(trip.stop[gap], delivery));
            long latestStart = Math.min(forDeadlines, timetable.latestStart(slot, time, distance));
            if (timetable.earliest[slot] <= latestStart && !blinks()) {
                deliveries.add(slot, gap, (double) distance + noise, time, latestStart);
            }
        }
    }

    private void pairUp() {
        // The cheapest pickup goes first, because its result rules out most others.
        for (int turn = 0; turn < pickups.count; turn++) {
            int from = (pickups.cheapest + turn) % pickups.count;
            if (deliveries.count == 0 || pickups.cost[from] + deliveries.cost[deliveries.cheapest] >= cheapest) {
                continue;
            }
            for (int to = 0; to < deliveries.count; to++) {
                double cost = pickups.cost[from] + deliveries.cost[to];
                if (cost < cheapest && pickups.handOver[from] <= deliveries.handOver[to] && canHandOver(from, to)) {
                    offer(cost, pickups.slot[from], pickups.gap[from], deliveries.slot[to], deliveries.gap[to]);
                }
            }
            effort.add(deliveries.count / 4);
        }
    }

    private boolean canHandOver(int from, int to) {
        int giver = pickups.slot[from];
        int taker = deliveries.slot[to];
        return giver != taker
                && !timetable.waitsFor(giver, taker)
                && (timetable.vehicle[giver] != timetable.vehicle[taker]
                        || pickups.time[from] + deliveries.time[to] <= timetable.drivingLeft(giver));
    }

    private void offer(double cost, int firstSlot, int firstGap, int lastSlot, int lastGap) {
        for (int earlier = 0; earlier < attempt; earlier++) {
            if (refused[earlier] == pair(firstSlot, lastSlot)) {
                return;
            }
        }
        cheapest = cost;
        pickupSlot = firstSlot;
        pickupGap = firstGap;
        deliverySlot = lastSlot;
        deliveryGap = lastGap;
    }

    private long addedDistance(Trip trip, int gap, int stop) {
        return network.distance(stop, trip.stop[gap + 1])
                + network.distanceInto(trip.stop[gap], stop)
                - trip.legDistance[gap];
    }

    private long addedTime(Trip trip, int gap, int stop) {
        return network.time(stop, trip.stop[gap + 1])
                + network.timeInto(trip.stop[gap], stop)
                - (trip.arrival[gap + 1] - trip.arrival[gap]);
    }

    private boolean blinks() {
        return blinkRate > 0 && random.nextDouble() < blinkRate;
    }

    private static long pair(int slot, int otherSlot) {
        return (long) slot << Integer.SIZE | otherSlot;
    }
}
