package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.insertion.InsertionOrders;
import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.random.RandomGenerator;

/** The ruin half of ruin and recreate: changes a draft near a random stop, and lists the requests to insert. */
public final class Ruin {
    private static final double BLINK_RATE = 0.01;

    /** How often two routes swap their ends. */
    private static final double TAIL_RATE = 0.25;
    /** How often a route changes to another kind of vehicle. */
    private static final double EXCHANGE_RATE = 0.15;
    /** A ruin's first stop is drawn from so many in a row of the sweep. */
    private static final int SWEEP_WIDTH = 32;

    /** How many of the long unserved get a try in one iteration, unless the caller wants fewer. */
    private static final int RETRIED = 16;

    public final Draft draft;
    public final Inserter inserter;
    final RandomGenerator random;
    private final DraftStrings strings;
    private final TailExchange tails;
    private final VehicleExchange vehicles;
    private final double exchangeRate;
    private final Perturbations perturbations;
    private final InsertionOrders orders;
    private final IntList queue = new IntList();
    private Veto veto = Veto.NONE;
    private int swept;
    private int retried = RETRIED;

    public Ruin(Solution start, Effort effort, RandomGenerator random) {
        this.random = random;
        draft = new Draft(start.problem(), effort);
        draft.load(start);
        inserter = new Inserter(draft, random);
        inserter.blinkRate(BLINK_RATE);
        strings = new DraftStrings(draft, random);
        tails = new TailExchange(draft, random);
        vehicles = new VehicleExchange(draft, random);
        exchangeRate =
                draft.problem.kinds.stream().filter(kind -> kind.pinned == 0).count() > 1 ? EXCHANGE_RATE : 0;
        perturbations = new Perturbations(draft, random);
        orders = new InsertionOrders(start.problem());
    }

    /** How many of the long unserved get a try in one iteration. */
    public void retryAtMost(int count) {
        retried = count;
    }

    /** Makes the ruins of a problem of pairs smaller. */
    public void removeFewPairs() {
        strings.removeFewPairs();
    }

    public void obey(Veto veto) {
        this.veto = veto;
        inserter.obey(veto);
    }

    /** Ejections and perturbations don't ask the veto, so their results are checked. */
    public boolean hasVetoedRoute() {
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

    public IntList ruin() {
        int seed;
        int vehicle;
        do {
            seed = nextSeed();
            vehicle = draft.vehicleOf(StopTable.requestOf(seed));
        } while (vehicle != Draft.NONE && draft.fleet.isClosed(vehicle));
        return ruinAround(seed);
    }

    /** Ruins that follow each other in one area find their legs and routes in the processor's cache. */
    private int nextSeed() {
        int[] sweep = draft.problem.neighbours.sweep();
        swept = (swept + 1) % sweep.length;
        return sweep[(swept + random.nextInt(SWEEP_WIDTH)) % sweep.length];
    }

    public IntList ruinNear(int request) {
        return ruinAround(random.nextBoolean() ? StopTable.first(request) : draft.problem.stops.last(request));
    }

    /** Ruins the routes that an unserved pair comes closest to fitting. */
    public IntList makeRoomFor(int pair) {
        int longUnserved = draft.unserved().size();
        strings.makeRoomFor(pair);
        finishRuin(StopTable.first(pair), longUnserved);
        queueIfUnserved(pair);
        return queue;
    }

    private IntList ruinAround(int seed) {
        int longUnserved = draft.unserved().size();
        strings.removeAround(seed);
        return finishRuin(seed, longUnserved);
    }

    /** Returns the requests to insert, in order. The list is reused by the next call. */
    private IntList finishRuin(int seed, int longUnserved) {
        IndexSet unserved = draft.unserved();
        if (random.nextDouble() < TAIL_RATE) {
            tails.betweenTouchedRoutes();
        }
        if (exchangeRate > 0 && random.nextDouble() < exchangeRate) {
            vehicles.forTouchedRoute();
        }
        perturbations.perhapsPerturb();
        queue.clear();
        int skipped = longUnserved <= retried ? 0 : Math.min(longUnserved, unserved.size());
        for (int i = skipped; i < unserved.size(); i++) {
            queue.add(unserved.get(i));
        }
        if (skipped > 0) {
            queueSomeUnserved(seed);
        }
        orders.arrange(queue, longUnserved > 0, random);
        draft.effort.add(100);
        return queue;
    }

    private void queueSomeUnserved(int seed) {
        int limit = queue.size() + retried;
        int[] neighbours = draft.problem.neighbours.of(seed);
        for (int i = 0; i < neighbours.length && queue.size() < limit - retried / 2; i++) {
            queueIfUnserved(StopTable.requestOf(neighbours[i]));
        }
        for (int i = 0; i < retried / 2; i++) {
            queueIfUnserved((draft.missing().isEmpty() ? draft.unserved() : draft.missing()).pick(random));
        }
    }

    private void queueIfUnserved(int request) {
        if (draft.unserved().contains(request) && queue.indexOf(request) < 0) {
            queue.add(request);
        }
    }
}
