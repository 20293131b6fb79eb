package io.github.tandemsolver.engine.internal.annealing;

import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Cooling;
import io.github.tandemsolver.engine.internal.run.TemperatureSchedule;

/**
 * Annealing for all the time that is left. With a tight fleet a plan can be stuck at any temperature, because hardly any
 * request fits anywhere else. So a short, hot first stage tests whether the plan changes. If it doesn't, a shaking stage
 * lets a few requests stay unserved at a time. The last stage cools. Temperatures are multiples of the mean cost of a leg.
 */
public final class LongRun implements TemperatureSchedule {
    private static final double PROBE_SHARE = 0.06;
    private static final double SHAKE_SHARE = 0.65;
    /** The part of the shaking after which it is judged. */
    private static final double SHAKE_TRIAL = 0.15;

    private static final double HOT = 3;
    private static final double UNSHAKEN = 1;
    private static final double PROBE_END = 2;
    private static final double WARM = 1.5;
    private static final double SHAKE_END = 0.7;
    private static final double COLD = 0.05;

    /** A plan moves freely if this share of its stops has another successor after the first stage. */
    private static final double FREE_DRIFT = 0.42;

    private final Solution start;
    private final Annealer annealer;
    private final Budget budget;
    private final double leg;
    private Stage stage;
    private Cooling cooling;
    private Solution lastComplete;
    private double lastCompleteAt;

    public LongRun(Solution start, Annealer annealer, Budget budget) {
        this.start = start;
        this.annealer = annealer;
        this.budget = budget;
        leg = start.meanLegCost();
        lastComplete = start;
        annealer.restartFrom(start, start, UnservedAllowance.NONE);
        // Where a request may open a route, no plan is stuck.
        boolean tight = start.problem().vehiclesFirst;
        stage = tight ? Stage.PROBE : Stage.COOL;
        cooling = tight ? cooling(PROBE_SHARE, HOT, PROBE_END) : cooling(1, WARM, COLD);
    }

    @Override
    public boolean isOver() {
        return !budget.hasEnd();
    }

    /** Starts the next stage when one is over. */
    @Override
    public double temperature() {
        if (stage == Stage.SHAKE && annealer.servesAll()) {
            lastComplete = annealer.current();
            lastCompleteAt = cooling.progress();
        }
        if (stage == Stage.PROBE && cooling.isOver()) {
            boolean stuck = annealer.servesAll() && annealer.current().differenceFrom(start) < FREE_DRIFT;
            if (stuck) {
                annealer.restartFrom(start, start, UnservedAllowance.FEW);
            }
            stage = stuck ? Stage.SHAKE : Stage.COOL;
            cooling = stuck ? cooling(SHAKE_SHARE, HOT, SHAKE_END) : cooling(1, PROBE_END, COLD);
        } else if (stage == Stage.SHAKE && (cooling.isOver() || isShakingFutile())) {
            annealer.restartFrom(lastComplete, start, UnservedAllowance.NONE);
            stage = Stage.COOL;
            cooling = cooling(1, cooling.isOver() ? SHAKE_END : UNSHAKEN, COLD);
        }
        return cooling.temperature();
    }

    /** On some plans the search never serves all requests again once it may leave some out. */
    private boolean isShakingFutile() {
        return cooling.progress() > SHAKE_TRIAL && lastCompleteAt < SHAKE_TRIAL / 4;
    }

    /** Whether a decomposition may share the work among threads. */
    public boolean isDivisible() {
        return stage == Stage.COOL;
    }

    private Cooling cooling(double shareOfRemaining, double from, double to) {
        return new Cooling(
                budget::elapsed, (long) (shareOfRemaining * (double) budget.remaining()), from * leg, to * leg);
    }

    private enum Stage {
        PROBE,
        SHAKE,
        COOL
    }
}
