package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.operator.StringRemoval;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Effort;
import io.github.tandemsolver.engine.internal.plan.IndexSet;
import io.github.tandemsolver.engine.internal.plan.Inserter;
import io.github.tandemsolver.engine.internal.plan.IntList;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.StopTable;
import io.github.tandemsolver.engine.internal.plan.Veto;
import java.util.random.RandomGenerator;

/** The ruin half of ruin and recreate: changes a draft near a random stop, and lists the requests to insert. */
final class Neighbourhood {
    private static final double BLINK_RATE = 0.01;
    /** How many of the long unserved get a try in one iteration. */
    private static final int RETRIED = 16;

    final Draft draft;
    final Inserter inserter;
    final RandomGenerator random;
    private final StringRemoval strings;
    private final Leaps leaps;
    private final InsertionOrders orders;
    private final IntList queue = new IntList();
    private Veto veto = Veto.NONE;

    Neighbourhood(Solution start, Effort effort, RandomGenerator random) {
        this.random = random;
        draft = new Draft(start.problem(), effort);
        draft.load(start);
        inserter = new Inserter(draft, random);
        inserter.blinkRate(BLINK_RATE);
        strings = new StringRemoval(draft, random);
        leaps = new Leaps(draft, random);
        orders = new InsertionOrders(start.problem());
    }

    void heed(Veto veto) {
        this.veto = veto;
        inserter.heed(veto);
    }

    /** Ejections and leaps don't ask the veto, so their results are checked. */
    boolean hasVetoedRoute() {
        for (int i = 0; !veto.equals(Veto.NONE) && i < draft.touched().size(); i++) {
            DraftRoute route = draft.route(draft.touched().get(i));
            for (int position = 1; position <= route.size(); position++) {
                if (veto.forbids(route, StopTable.requestOf(route.stopAt(position)))) {
                    return true;
                }
            }
        }
        return false;
    }

    IntList ruin() {
        int seed;
        int vehicle;
        do {
            seed = draft.problem.neighbours.randomStop(random);
            vehicle = draft.vehicleOf(StopTable.requestOf(seed));
        } while (vehicle != Draft.NONE && draft.fleet.isClosed(vehicle));
        return ruinAround(seed);
    }

    /** Some request must be unserved. */
    IntList ruinNearUnserved() {
        int request = draft.unserved().pick(random);
        return ruinAround(random.nextBoolean() ? StopTable.first(request) : draft.problem.stops.last(request));
    }

    /** Returns the requests to insert, in order. The list is reused by the next call. */
    private IntList ruinAround(int seed) {
        IndexSet unserved = draft.unserved();
        int longUnserved = unserved.size();
        strings.removeAround(seed);
        leaps.perhapsLeap();
        queue.clear();
        int skipped = longUnserved <= RETRIED ? 0 : Math.min(longUnserved, unserved.size());
        for (int i = skipped; i < unserved.size(); i++) {
            queue.add(unserved.get(i));
        }
        if (skipped > 0) {
            queueSomeUnserved(seed);
        }
        orders.arrange(queue, random);
        draft.effort.add(100);
        return queue;
    }

    private void queueSomeUnserved(int seed) {
        int limit = queue.size() + RETRIED;
        int[] neighbours = draft.problem.neighbours.of(seed);
        for (int i = 0; i < neighbours.length && queue.size() < limit - RETRIED / 2; i++) {
            queueIfUnserved(StopTable.requestOf(neighbours[i]));
        }
        for (int i = 0; i < RETRIED / 2; i++) {
            queueIfUnserved(draft.unserved().pick(random));
        }
    }

    private void queueIfUnserved(int request) {
        if (draft.unserved().contains(request) && queue.indexOf(request) < 0) {
            queue.add(request);
        }
    }
}
