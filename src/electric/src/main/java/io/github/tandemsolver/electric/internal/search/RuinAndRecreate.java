package io.github.tandemsolver.electric.internal.search;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Ruin and recreate on rosters. For one thread. */
final class RuinAndRecreate {

    private static final int MOST_RETRIED = 6;
    private static final int MOST_SQUEEZED = 2;
    private static final double LAST_TRIPS_RATE = 0.75;
    private static final double BLINK_RATE = 0.01;
    private static final double RESLOT_RATE = 0.4;

    private final NumberedProblem network;
    private final SlotSchedule timetable;
    private final RequestInserter inserter;
    private final RandomGenerator random;
    private final TripStrings strings;
    private final long[] deadlines;
    private final long[] closeness;

    private final IntList queue = new IntList();
    private long horizon = Long.MAX_VALUE;

    RuinAndRecreate(NumberedProblem network, Effort effort, RandomGenerator random) {
        this.network = network;
        this.random = random;
        timetable = new SlotSchedule(network, effort);
        inserter = new RequestInserter(network, timetable, effort, random);
        strings = new TripStrings(network, timetable, random);
        deadlines = IntStream.range(0, network.requests)
                .mapToLong(network::deadline)
                .toArray();
        closeness = IntStream.range(0, network.requests)
                .mapToLong(request -> -network.distance(network.depot, NumberedProblem.pickupOf(request))
                        - network.distance(NumberedProblem.deliveryOf(request), network.depot))
                .toArray();
    }

    /** Keeps what is valid in a roster, and inserts the rest, the most urgent first. */
    Roster complete(Roster given) {
        Roster roster = given;
        while (!timetable.load(roster)) {
            Trip culprit = Arrays.stream(roster.trips, 0, roster.size)
                    .filter(trip -> !trip.valid)
                    .findFirst()
                    .orElse(roster.trips[roster.size - 1]);
            BitSet removed = new BitSet();
            removed.set(NumberedProblem.requestOf(culprit.stopAt(culprit.size)));
            roster = roster.without(removed, network);
        }
        queueUnserved(network.requests);
        queue.sortBy(deadlines);
        return recreate(roster, 0);
    }

    /** A valid neighbour of a valid roster. */
    Roster rebuild(Roster roster) {
        timetable.load(roster);
        queueUnserved(MOST_RETRIED);
        Roster ruined = ruin(roster, strings.around(random.nextInt(network.depot), slot -> true));
        while (random.nextDouble() < RESLOT_RATE && ruined.size > 0) {
            ruined = reslot(ruined);
        }
        arrange();
        // Wild choices soon cover every plan of a tiny problem, and hardly ever pay on a large one.
        boolean wild = random.nextDouble() * network.requests < 1.5;
        return recreate(ruined, wild ? 0.6 * random.nextDouble() : BLINK_RATE);
    }

    /**
     * A valid neighbour that makes room for an unserved request, on the trips that start in time for it. It gives up as soon
     * as what it leaves out has been absent more often than what it tries to bring in.
     */
    Roster squeeze(Roster roster, long[] absences) {
        timetable.load(roster);
        queueUnserved(MOST_SQUEEZED);
        int wanted = queue.get(0);
        long allowed = Arrays.stream(queue.toArray())
                .mapToLong(request -> absences[request])
                .sum();
        int seed = random.nextBoolean()
                ? NumberedProblem.pickupOf(wanted) + random.nextInt(2)
                : random.nextInt(network.depot);
        // Earlier trips are often so tight that they cannot be rebuilt.
        boolean lastOnly = random.nextDouble() < LAST_TRIPS_RATE;
        BitSet removed = strings.around(
                seed,
                slot -> timetable.earliest[slot] <= deadlines[wanted]
                        && !(lastOnly && timetable.isFollowedBy(slot, deadlines[wanted])));
        Roster rebuilt = ruin(roster, removed);
        if (random.nextDouble() < RESLOT_RATE && rebuilt.size > 0) {
            rebuilt = reslot(rebuilt);
        }
        arrange();
        if (random.nextBoolean()) {
            queue.sortBy(absences);
            queue.reverse();
        }
        for (int i = 0; i < queue.size() && allowed >= 0; i++) {
            Roster larger = inserter.insert(queue.get(i), rebuilt, BLINK_RATE);
            allowed -= larger.served == rebuilt.served ? absences[queue.get(i)] : 0;
            rebuilt = larger;
        }
        return rebuilt;
    }

    /** Takes the requests out, and queues them. */
    private Roster ruin(Roster roster, BitSet removed) {
        Roster ruined = roster.without(removed, network);
        // Where a detour is quicker than the direct leg, even a removal can break a rule.
        if (!timetable.load(ruined)) {
            timetable.load(roster);
            return roster;
        }
        removed.stream().forEach(queue::add);
        return ruined;
    }

    private void arrange() {
        queue.shuffle(random);
        switch (random.nextInt(4)) {
            case 0 -> queue.sortBy(deadlines);
            case 1 -> queue.sortBy(closeness);
            default -> {}
        }
    }

    /** Of the roster returned last. */
    boolean leavesOut(int request) {
        return timetable.slotOf(NumberedProblem.pickupOf(request)) < 0 && deadlines[request] <= horizon;
    }

    /** Whether the request fits an idle fleet. Where detours are never short cuts, one that doesn't fits no plan. */
    boolean fitsAlone(int request) {
        timetable.load(Roster.EMPTY);
        return inserter.insert(request, Roster.EMPTY, 0).served > 0;
    }

    /** From now on, requests with later deadlines are ignored. Transfers tie trips together, so they are avoided meanwhile. */
    void limitTo(long latestDeadline) {
        horizon = latestDeadline;
        inserter.transferAsLastResort(latestDeadline < Long.MAX_VALUE);
    }

    ElectricPlan toPlan(Roster roster) {
        timetable.load(roster);
        return timetable.toPlan();
    }

    private Roster recreate(Roster ruined, double blinkRate) {
        Roster roster = ruined;
        for (int i = 0; i < queue.size(); i++) {
            roster = inserter.insert(queue.get(i), roster, blinkRate);
        }
        return roster;
    }

    /** So many of them, at random. */
    private void queueUnserved(int most) {
        queue.clear();
        for (int request = 0; request < network.requests; request++) {
            if (leavesOut(request)) {
                queue.add(request);
            }
        }
        queue.shuffle(random);
        while (queue.size() > most) {
            queue.swapRemove(0);
        }
    }

    /** Gives a trip another vehicle or turn. That costs nothing, and changes what else fits. */
    private Roster reslot(Roster roster) {
        int slot = random.nextInt(timetable.slots);
        while (timetable.trip[slot].size == 0) {
            slot = random.nextInt(timetable.slots);
        }
        int other = random.nextInt(timetable.slots);
        Roster swapped = timetable.with(slot, timetable.trip[other], other, timetable.trip[slot]);
        if (timetable.load(swapped)) {
            return swapped;
        }
        timetable.load(roster);
        return roster;
    }
}
