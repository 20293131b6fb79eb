package io.github.tandemsolver.engine.internal.overbooking;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.annealing.Annealer;
import io.github.tandemsolver.engine.internal.annealing.UnservedAllowance;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.Conflicts;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Cooling;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;

/**
 * Anneals plans that serve every request, however late or overloaded. A hard point costs little at first, so that the
 * routes can take shape, and more in each stage. Temperatures are multiples of the mean cost of a leg.
 */
final class PenaltyAnnealing {
    private static final int BATCH = 16;
    private static final int STAGES = 10;
    private static final double HOT = 2;
    private static final double COLD = 0.05;

    /** What the hard points of the first plan cost in the first stage, in legs for each stop. */
    private static final double FIRST_PRICE = 0.5;

    private static final double PRICE_RISE = 100;

    /** What a hard point costs in the last stage, in legs: more than any edit saves. */
    private static final double LAST_PRICE = 30;

    private final ScoreModel model;
    private final Conflicts conflicts;
    private final Effort effort;
    private final RandomGenerator random;
    private final double leg;
    private final double firstPrice;
    private Annealer annealer;
    private Cooling cooling = Cooling.OVER;
    private int stage;

    PenaltyAnnealing(Solution strict, ScoreModel model, Conflicts conflicts, Effort effort, RandomGenerator random) {
        this.conflicts = conflicts;
        this.model = model;
        this.effort = effort;
        this.random = random;
        leg = strict.meanLegCost();
        Solution start = complete(strict.toPlan());
        double stops = start.problem().source.stops().size();
        firstPrice = leg * Math.min(1, FIRST_PRICE * stops / Math.max(1, model.hardPointsOf(start.toPlan())));
        annealer = new Annealer(start, effort, random);
    }

    /** The plan, with what it leaves unserved at the places where that costs least. */
    Solution complete(Plan plan) {
        return complete(plan, LAST_PRICE * leg);
    }

    boolean isOver() {
        return cooling.isOver();
    }

    void startRun(Solution from, LongSupplier clock, long length) {
        cooling = new Cooling(clock, Math.max(1, length), HOT * leg, COLD * leg);
        startStage(0, from);
    }

    /** The best under the present prices. */
    Solution best() {
        return annealer.best();
    }

    /** The last stage polishes the given solution, which is the best by the app's own score. */
    void advance(long amount, Solution judgedBest) {
        long until = effort.spent() + amount;
        while (effort.spent() < until && !isOver()) {
            int due = Math.min(STAGES - 1, (int) (STAGES * cooling.progress()));
            if (due > stage) {
                startStage(due, due == STAGES - 1 ? judgedBest : annealer.current());
            }
            double temperature = cooling.temperature();
            for (int i = 0; i < BATCH; i++) {
                annealer.step(temperature);
            }
        }
    }

    private void startStage(int next, Solution from) {
        stage = next;
        double price =
                stage == STAGES - 1 ? LAST_PRICE * leg : firstPrice * Math.pow(PRICE_RISE, stage / (STAGES - 2.0));
        Solution start = complete(from.toPlan(), price);
        annealer = new Annealer(start, effort, random);
        annealer.restartFrom(start, start, UnservedAllowance.NONE);
    }

    private Solution complete(Plan plan, double price) {
        Draft draft = new Draft(new IndexedProblem(plan, model.penalties(price), conflicts), effort);
        Repairs.salvage(draft, plan);
        return Construction.complete(draft, random);
    }
}
