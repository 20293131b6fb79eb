package io.github.tandemsolver.engine.internal.annealing;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.ruin.Ruin;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Simulated annealing by ruin and recreate. */
public final class Annealer {
    /** How often the first removed request opens a route, whatever that costs. */
    private static final double NEW_ROUTE_RATE = 0.05;

    /** How often removed requests are tried in the ruined routes first, and in the others only if they don't fit there. */
    private static final double NEARBY_RATE = 0.7;

    /** A snapshot takes time for each route, so a large plan that keeps improving gets one only after this much effort for each. */
    private static final int SNAPSHOT_PAUSE = 20;

    /** Mending a route that the ruin has broken is slow, and pays only on problems with so few requests. */
    private static final int MOST_TO_MEND = 20;

    private final Ruin ruin;
    private final Draft draft;
    private final RandomGenerator random;
    private final Threshold threshold;

    private @Nullable Consumer<DraftRoute> routeObserver;
    private Solution best;
    private long nextSnapshot;
    private int fleet = Inserter.WHOLE_FLEET;

    public Annealer(Solution start, Effort effort, RandomGenerator random) {
        this.random = random;
        ruin = new Ruin(start, effort, random);
        draft = ruin.draft;
        ruin.inserter.trustOldBounds();
        threshold = new Threshold(draft, start, random);
        best = start;
    }

    /** Starts from one solution, and aims at the service and the fleet of another. */
    public void restartFrom(Solution start, Solution standard, UnservedAllowance wanted) {
        threshold.aimAt(standard, wanted);
        fleet = !threshold.isOverbooked() && draft.problem.vehiclesFirst ? standard.vehicles() : Inserter.WHOLE_FLEET;
        draft.load(start);
        Repairs.shrinkFleet(draft, fleet, request -> 1);
        best = draft.snapshot();
    }

    /** Goes on from a plan, and changes only the routes of the part until the next restart. */
    public void continueWithin(Solution plan, BitSet part) {
        restartFrom(plan, plan, threshold.allowance());
        draft.fleet.confineTo(part);
        draft.setAside(request -> !belongsTo(request, part));
    }

    /** From now on, a route is opened only where it pays at once. */
    public void stopFavouringNewRoutes() {
        threshold.stopFavouringNewRoutes();
    }

    /** The observer sees each route that an iteration has made, whether or not its plan is accepted. */
    public void showRoutesTo(Consumer<DraftRoute> observer) {
        routeObserver = observer;
    }

    public boolean isConfined() {
        return draft.fleet.isConfined();
    }

    public void leavePart() {
        draft.load(current());
    }

    /** The best since the last restart. */
    public Solution best() {
        if (draft.totals().isBetterThan(best)) {
            best = draft.snapshot();
            nextSnapshot = draft.effort.spent() + (long) SNAPSHOT_PAUSE * best.vehicles();
        }
        return best;
    }

    public Solution current() {
        return draft.snapshot();
    }

    /** One iteration. The temperature is the mean rise in cost that is still accepted. */
    public void step(double temperature) {
        threshold.draw(temperature);
        boolean isAccepted = ruinAndRecreate();
        for (int i = 0; routeObserver != null && i < draft.touched().size(); i++) {
            routeObserver.accept(draft.route(draft.touched().get(i)));
        }
        if (!(isAccepted || draft.totals().isBetterThan(best))
                || draft.used().size() > fleet
                || draft.hasNewlyBrokenRoute()
                || draft.fleet.isAnyClosed(draft.touched())) {
            draft.rollback();
            return;
        }
        draft.commit();
        int aboveCost = draft.totals().compareAboveCost(best);
        if (aboveCost < 0 && draft.totals().lostStops() + draft.totals().brokenRoutes() == 0) {
            threshold.aimAt(best(), threshold.allowance());
            fleet = draft.problem.vehiclesFirst ? best.vehicles() : fleet;
        } else if (aboveCost < 0 || draft.effort.spent() >= nextSnapshot) {
            best();
        }
    }

    private boolean ruinAndRecreate() {
        Inserter inserter = ruin.inserter;
        IntList queue = ruin.ruin();
        if (draft.problem.requestCount > MOST_TO_MEND && draft.hasNewlyBrokenRoute()) {
            return false;
        }
        // A new route seldom pays for its first request alone.
        boolean opened = threshold.favoursNewRoutes()
                && !queue.isEmpty()
                && random.nextDouble() < NEW_ROUTE_RATE
                && inserter.insertAlone(queue.get(0));
        inserter.preferTouchedRoutes(random.nextDouble() < NEARBY_RATE);
        threshold.expect(queue, opened ? 1 : 0);
        for (int i = opened ? 1 : 0; i < queue.size(); i++) {
            if (!threshold.isInReach()) {
                return false;
            }
            int request = queue.get(i);
            threshold.dequeue(request, inserter.insert(request, fleet, threshold.limitFor(request)));
        }
        if (threshold.isInReach()) {
            draft.settle();
        }
        return threshold.isMet();
    }

    /** An unserved request goes with its nearest served stop, so that no two parts take it. */
    private boolean belongsTo(int request, BitSet part) {
        for (int stop : draft.problem.neighbours.of(StopTable.first(request))) {
            int vehicle = draft.vehicleOf(StopTable.requestOf(stop));
            if (vehicle != Draft.NONE) {
                return part.get(vehicle) && draft.problem.related.groupsOf(request).length == 0;
            }
        }
        return false;
    }
}
