package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.internal.fleet.FleetMinimiser;
import io.github.tandemsolver.engine.internal.pareto.Archive;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Cooling;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The search on a judge's score: annealing in rounds, and between its iterations attempts to shrink the fleet. */
final class Steering {
    private static final int FLEET_BATCH = 16;
    private static final double FLEET_SHARE = 0.4;
    private static final int MENDING_STEPS = 200;
    private static final double HEAT = 1;
    private static final double END = 0.04;
    /** For each request. Each later round takes half as long as all before it. */
    private static final long FIRST_ROUND_EFFORT = 200_000;

    private final Judge judge;
    private final Effort effort;
    private final Budget budget;
    private final RandomGenerator random;
    private final ConflictLearner conflicts;
    private final JudgedAnnealer annealer;
    private final JudgedAnnealer mender;
    private final Archive archive;
    private final long began;
    private Rated best;
    private Cooling cooling;
    private @Nullable FleetMinimiser fleet;
    private long improvedAt;
    private long spentOnFleet;
    private int refusedFleets;

    /** Starts at a solution that serves much, which is soon mended, while the best may serve nothing. */
    Steering(
            Rated start,
            Rated best,
            Judge judge,
            Archive archive,
            Budget budget,
            Effort effort,
            RandomGenerator random) {
        this.judge = judge;
        this.archive = archive;
        this.budget = budget;
        this.effort = effort;
        this.random = random;
        this.best = best;
        began = effort.spent();
        improvedAt = began;
        conflicts = new ConflictLearner(start.solution().problem());
        annealer = new JudgedAnnealer(start, judge, conflicts, effort, random);
        mender = new JudgedAnnealer(start, judge, conflicts, effort, random);
        cooling = round(FIRST_ROUND_EFFORT * start.solution().problem().requestCount);
        show(best);
    }

    Rated best() {
        return best;
    }

    /** Whether the best plan is infeasible, and has stood for a first round and for half of all the work. */
    boolean isStuckInfeasible() {
        long idle = effort.spent() - improvedAt;
        return !best.verdict().isFeasible()
                && idle
                        > Math.max(
                                improvedAt - began,
                                FIRST_ROUND_EFFORT * best.solution().problem().requestCount);
    }

    /** Takes a solution from elsewhere, and tells whether it is the best. */
    boolean offer(Rated rated) {
        boolean better = keep(rated);
        if (better) {
            annealer.restartFrom(rated);
        }
        return better;
    }

    /** Lets the archive have a solution, if the judge finds it feasible. */
    void show(Rated rated) {
        if (rated.verdict().isFeasible()) {
            archive.offer(rated.solution());
        }
    }

    void advance(long amount) {
        long until = effort.spent() + amount;
        while (effort.spent() < until) {
            long before = effort.spent();
            if (spentOnFleet < FLEET_SHARE * (double) (before - began) / (1 + refusedFleets / 10.0) && shrinkFleet()) {
                spentOnFleet += effort.spent() - before;
            } else {
                anneal();
            }
        }
    }

    private void anneal() {
        if (cooling.isOver()) {
            annealer.restartFrom(best);
            cooling = round((effort.spent() - began) / 2);
        }
        annealer.step(cooling.temperature());
        keep(annealer.current());
    }

    private Cooling round(long length) {
        double leg = annealer.current().solution().meanLegCost();
        boolean isLast = budget.hasEnd() && budget.remaining() < budget.elapsed();
        return isLast
                ? new Cooling(budget::elapsed, budget.remaining(), HEAT * leg, END * leg)
                : new Cooling(effort::spent, length, HEAT * leg, END * leg);
    }

    /** Tells whether there is anything to try. */
    private boolean shrinkFleet() {
        if (!best.verdict().isFeasible()) {
            return false;
        }
        if (fleet == null) {
            fleet = new FleetMinimiser(best.solution(), conflicts, effort, random);
        }
        fleet.follow(best.solution());
        for (int i = 0; i < FLEET_BATCH && fleet.hasGoal(); i++) {
            Solution reached = fleet.step();
            if (reached != null) {
                Rated rated = Rated.by(judge, reached);
                if (!offer(rated) && !offer(mend(rated))) {
                    refusedFleets += rated.verdict().isFeasible() ? 1 : 0;
                    fleet.retry();
                }
                return true;
            }
        }
        return fleet.hasGoal();
    }

    /** Too much has changed to tell what the judge objects to. Small steps back to feasibility do tell. */
    private Rated mend(Rated smaller) {
        mender.restartFrom(smaller);
        for (int i = 0; i < MENDING_STEPS && !mender.current().verdict().isFeasible(); i++) {
            mender.step(0);
        }
        return mender.current();
    }

    private boolean keep(Rated rated) {
        boolean better = rated.isBetterThan(best);
        if (better) {
            improvedAt = rated.verdict().firstDifference(best.verdict())
                            < rated.verdict().hardLevels()
                    ? effort.spent()
                    : improvedAt;
            best = rated;
            show(rated);
        }
        return better;
    }
}
