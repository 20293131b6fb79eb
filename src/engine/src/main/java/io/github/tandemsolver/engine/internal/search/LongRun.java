package io.github.tandemsolver.engine.internal.search;

import io.github.tandemsolver.engine.internal.plan.Solution;

/**
 * Annealing for all the time that is left. A tight fleet can hold a plan fast at any temperature, because hardly a request
 * fits anywhere else. So a short hot stage first shows whether the plan moves. One that doesn't is shaken, with a few
 * requests let out at a time, before it cools. Temperatures are multiples of the mean cost of a leg.
 */
final class LongRun {
    private static final double PROBE_SHARE = 0.06;
    private static final double SHAKE_SHARE = 0.65;
    /** The part of the shaking after which it is judged. */
    private static final double SHAKE_TRIAL = 0.15;

    private static final double HOT = 3;
    private static final double UNSHAKEN = 1;
    private static final double PROBE_END = 2;
    private static final double WARM = 0.5;
    private static final double SHAKE_END = 0.7;
    private static final double COLD = 0.04;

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

    LongRun(Solution start, Annealer annealer, Budget budget) {
        this.start = start;
        this.annealer = annealer;
        this.budget = budget;
        leg = start.meanLegCost();
        lastComplete = start;
        annealer.restartFrom(start, start, Slack.NONE);
        // Where a request may open a route, no plan is stuck.
        boolean tight = start.problem().vehiclesFirst;
        stage = tight ? Stage.PROBE : Stage.COOL;
        cooling = tight ? cooling(PROBE_SHARE, HOT, PROBE_END) : cooling(1, WARM, COLD);
    }

    /** To be asked before each batch of iterations. It starts the next stage when one is over. */
    double nextTemperature() {
        if (stage == Stage.SHAKE && annealer.servesAll()) {
            lastComplete = annealer.current();
            lastCompleteAt = cooling.progress();
        }
        if (stage == Stage.PROBE && cooling.isOver()) {
            boolean stuck = annealer.servesAll() && annealer.current().differenceFrom(start) < FREE_DRIFT;
            if (stuck) {
                annealer.restartFrom(start, start, Slack.FEW);
            }
            stage = stuck ? Stage.SHAKE : Stage.COOL;
            cooling = stuck ? cooling(SHAKE_SHARE, HOT, SHAKE_END) : cooling(1, PROBE_END, COLD);
        } else if (stage == Stage.SHAKE && (cooling.isOver() || isShakingFutile())) {
            annealer.restartFrom(lastComplete, start, Slack.NONE);
            stage = Stage.COOL;
            cooling = cooling(1, cooling.isOver() ? SHAKE_END : UNSHAKEN, COLD);
        }
        return cooling.temperature();
    }

    /** On some plans, once requests may stay out, some always do. */
    private boolean isShakingFutile() {
        return cooling.progress() > SHAKE_TRIAL && lastCompleteAt < SHAKE_TRIAL / 4;
    }

    /** Whether a {@link Crew} may share the work. */
    boolean isDivisible() {
        return stage == Stage.COOL && annealer.servesAll();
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
