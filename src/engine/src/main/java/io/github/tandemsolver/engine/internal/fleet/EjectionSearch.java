package io.github.tandemsolver.engine.internal.fleet;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.Ejector;
import io.github.tandemsolver.engine.internal.insertion.Inserter;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Totals;
import io.github.tandemsolver.engine.internal.ruin.Ruin;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.random.RandomGenerator;

/**
 * Fits unserved requests into a limited fleet. Each request counts how often it was left out. Ruin
 * and recreate is accepted if it leaves out fewer requests or less troublesome ones (Christiaens and Vanden Berghe,
 * 2020), and between its iterations an unserved request ejects the least troublesome ones that make room for it.
 */
final class EjectionSearch {
    private static final double TROUBLE_FIRST_RATE = 0.9;
    /** How often the pair that room was made for is inserted before those that left. */
    private static final double PAIR_FIRST_RATE = 0.8;

    /** How often a request that fits a ruined route is not tried in any other. */
    private static final double NEARBY_RATE = 0.8;

    /** Most tries of a long unserved request fail, and each failure looks at every route. */
    private static final int RETRIED = 6;

    final Absences absences;

    private final EjectionSettings settings;
    private final Ruin ruin;
    private final Draft draft;
    private final RandomGenerator random;
    private final Ejector ejector;
    private int fleet;

    private long steps;
    /** Effort spent on ejection beyond its share. */
    private double ejectionDebt;

    EjectionSearch(Solution start, Veto veto, Effort effort, RandomGenerator random) {
        this.random = random;
        ruin = new Ruin(start, effort, random);
        ruin.obey(veto);
        draft = ruin.draft;

        ejector = new Ejector(draft, random);
        ruin.inserter.trustOldBounds();
        ruin.retryAtMost(RETRIED);
        settings = EjectionSettings.of(start.problem());
        if (settings == EjectionSettings.MANY_PAIRS) {
            ruin.removeFewPairs();
        }
        absences = new Absences(start.problem().requestCount);
    }

    /** Aims at serving what the solution leaves out, with any vehicles. */
    void serveMore(Solution start) {
        fleet = Inserter.WHOLE_FLEET;
        draft.load(start);
    }

    /** Aims at serving what the solution serves, with one vehicle less. Tells whether pins allow that. */
    boolean dropVehicle(Solution start) {
        fleet = start.vehicles() - 1;

        draft.load(start);
        draft.setAside(request -> true);
        return Repairs.shrinkFleet(draft, fleet, request -> absences.counts[request]);
    }

    /** Keeps its goal, and takes over the plan of a search that has the same. */
    void continueFrom(Solution plan) {
        draft.load(plan);
        draft.setAside(draft.problem::isOptional);
    }

    /** How many vehicles it may use. */
    int fleet() {
        return fleet;
    }

    Totals standing() {
        return draft.totals();
    }

    int unserved() {
        return draft.missing().size();
    }

    Solution current() {
        return draft.snapshot();
    }

    void step() {
        // Old counts would freeze a small plan, while a large one takes long to learn them.
        if (++steps % (draft.problem.requestCount * (draft.problem.requestCount + 10L)) == 0) {
            absences.halve();
        }
        long began = draft.effort.spent();
        if (ejectionDebt <= 0 && unserved() > 0) {
            eject();
            ejectionDebt += (1 - settings.ejectionShare) * (double) (draft.effort.spent() - began + 1);
        } else {
            ruinAndRecreate();
            ejectionDebt -= settings.ejectionShare * (double) (draft.effort.spent() - began);
        }
    }

    private void eject() {
        int request = draft.missing().pick(random);
        absences.count(request);
        if ((ruin.inserter.insert(request, fleet) || ejector.insert(request, absences.counts))
                && !ruin.hasVetoedRoute()) {
            draft.commit();
        } else {
            draft.rollback();
        }
    }

    private void ruinAndRecreate() {
        int countBefore = unserved();
        long troubleBefore = trouble();
        IntList queue = ruinAndOrder();
        ruin.inserter.preferTouchedRoutes(random.nextDouble() < NEARBY_RATE);
        int leftOut = 0;
        long trouble = 0;
        for (int i = 0; i < queue.size() && (leftOut < countBefore || trouble <= troubleBefore); i++) {
            // Optional requests would only take the room that is being fought for.
            if (!draft.problem.isOptional(queue.get(i)) && !ruin.inserter.insert(queue.get(i), fleet)) {
                leftOut++;
                trouble += absences.counts[queue.get(i)];
                absences.count(queue.get(i));
            }
        }
        double troubleRise = (double) (trouble() - leftOut - troubleBefore) / (double) Math.max(1, troubleBefore);
        if ((unserved() < countBefore || isWorthItsCost(troubleRise))
                && draft.used().size() <= fleet
                && !draft.hasNewlyBrokenRoute()
                && !ruin.hasVetoedRoute()) {
            draft.commit();
        } else {
            draft.rollback();
        }
    }

    private IntList ruinAndOrder() {
        if (unserved() == 0 || random.nextDouble() >= settings.nearUnservedRate) {
            return perhapsByTrouble(ruin.ruin());
        }
        int request = draft.missing().pick(random);
        if (settings.makeRoomRate == 0 || random.nextDouble() >= settings.makeRoomRate) {
            return perhapsByTrouble(ruin.ruinNear(request));
        }
        IntList queue = perhapsByTrouble(ruin.makeRoomFor(request));
        if (random.nextDouble() < PAIR_FIRST_RATE) {
            queue.moveToFront(request);
        }
        return queue;
    }

    private IntList perhapsByTrouble(IntList queue) {
        if (random.nextDouble() < TROUBLE_FIRST_RATE) {
            queue.sortBy(absences.counts);
            queue.reverse();
        }
        return queue;
    }

    /** Cost counts beside trouble, because short routes have the slack that the unserved need. */
    private boolean isWorthItsCost(double troubleRise) {
        double meanCost = (double) draft.committed().cost() / draft.problem.requestCount;
        double allowance = -settings.heat * Math.log(1 - random.nextDouble());
        return draft.totals().cost() - draft.committed().cost()
                <= meanCost * (allowance - settings.troublePrice * troubleRise);
    }

    /** The sum of the absences of the unserved requests. */
    long trouble() {
        long sum = 0;
        for (int i = 0; i < unserved(); i++) {
            sum += absences.counts[draft.missing().get(i)];
        }
        return sum;
    }
}
