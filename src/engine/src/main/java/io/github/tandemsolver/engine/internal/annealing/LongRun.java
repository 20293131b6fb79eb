package io.github.tandemsolver.engine.internal.annealing;

import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Cooling;
import io.github.tandemsolver.engine.internal.run.TemperatureSchedule;

/**
 * Annealing for all the time that is left. With a tight fleet a plan can be stuck at any temperature, because hardly any
 * request fits anywhere else. So a short, hot first stage tests whether the plan changes. If it doesn't, the rest of the run
 * makes {@link Excursions}. Temperatures are multiples of the mean cost of a leg.
 */
public final class LongRun implements TemperatureSchedule {
    private static final double PROBE_SHARE = 0.06;
    private static final double HOT = 2;
    private static final double PROBE_END = 1.3;
    private static final double WARM = 1.5;
    private static final double COLD = 0.05;

    /** A plan moves freely if this share of its stops has another successor after the first stage. */
    private static final double FREE_DRIFT = 0.36;

    private final Solution start;
    private final Annealer annealer;
    private final Budget budget;
    private final double leg;

    private boolean isProbing;
    private Cooling cooling;

    public LongRun(Solution start, Annealer annealer, Budget budget) {
        this.start = start;
        this.annealer = annealer;
        this.budget = budget;
        leg = start.meanLegCost();
        annealer.restartFrom(start, start, UnservedAllowance.NONE);
        // A plan that is too large for a population finds its number of routes by itself, unless reloads let a route go
        // on and on.
        if (start.problem().kinds.stream().allMatch(kind -> kind.reloads.length == 0)) {
            annealer.stopFavouringNewRoutes();
        }
        // Where a request may open a route, no plan is stuck.
        isProbing = start.problem().vehiclesFirst;
        cooling = isProbing ? cooling(PROBE_SHARE, HOT, PROBE_END) : cooling(1, WARM, COLD);
    }

    @Override
    public boolean isOver() {
        return !budget.hasEnd();
    }

    @Override
    public double temperature() {
        if (isProbing && cooling.isOver()) {
            Solution reached = annealer.current();
            if (annealer.servesAll() && reached.differenceFrom(start) < FREE_DRIFT) {
                annealer.restartFrom(reached, reached, UnservedAllowance.FEW);
            }
            isProbing = false;
            cooling = cooling(1, PROBE_END, COLD);
        }
        return cooling.temperature();
    }

    /** Whether a decomposition may share the work among threads. */
    public boolean isDivisible() {
        return !isProbing;
    }

    private Cooling cooling(double shareOfRemaining, double from, double to) {
        return new Cooling(
                budget::elapsed, (long) (shareOfRemaining * (double) budget.remaining()), from * leg, to * leg);
    }
}
