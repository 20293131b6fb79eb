package io.github.tandemsolver.engine.internal.annealing;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Short visits to plans that leave a few requests out. A large plan with a tight fleet would soon use the room that they
 * leave, and never serve all again. So a visit that doesn't lead to a good complete plan in a few iterations is undone.
 */
final class Excursions {
    private static final int LONGEST = 10;

    // Penalties change by these shares in an iteration, so that a quarter of all iterations is spent on excursions.
    private static final double RISE = 0.003;
    private static final double FALL = 0.001;

    private final Draft draft;
    private final UnservedPenalties penalties;
    private final RandomGenerator random;

    private @Nullable Solution lastComplete;
    private int iterationsAway;

    Excursions(Draft draft, UnservedPenalties penalties, RandomGenerator random) {
        this.draft = draft;
        this.penalties = penalties;
        this.random = random;
    }

    /** The draft has become another plan. */
    void forget() {
        lastComplete = null;
        iterationsAway = 0;
    }

    void beforeIteration(double temperature) {
        Solution left = lastComplete;
        long cost = draft.totals().cost();
        if (!draft.missing().isEmpty()) {
            penalties.scaleAll(1 + RISE);
            if (++iterationsAway > LONGEST) {
                undo();
            }
            return;
        }
        penalties.scaleAll(1 - FALL);
        if (left != null
                && iterationsAway > 0
                && (double) (cost - left.cost()) > -temperature * Math.log(1 - random.nextDouble())) {
            draft.replaceRoutes(left.tours());
        } else if (left == null || left.cost() != cost) {
            lastComplete = draft.snapshot();
        }
        iterationsAway = 0;
    }

    /** Goes back to the last complete plan, if requests are out. */
    void undo() {
        if (lastComplete != null && !draft.missing().isEmpty()) {
            draft.replaceRoutes(lastComplete.tours());
            iterationsAway = 0;
        }
    }
}
