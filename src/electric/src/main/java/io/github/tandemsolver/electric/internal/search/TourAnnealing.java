package io.github.tandemsolver.electric.internal.search;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The default electric search: simulated annealing by ruin and recreate, in rounds of growing length that each start from
 * the best plan. While that leaves requests out, a {@link RollingHorizon} tries to do better before the next round.
 */
public final class TourAnnealing implements ElectricSearch {
    private static final double HEAT = 0.5;
    private static final double END = 0.01;
    private static final int FIRST_ROUND_PER_REQUEST = 5;
    private static final int PATIENCE_IN_ROUNDS = 20;
    /** Of each round. The rest lowers the distance, whoever is left out. */
    private static final double SQUEEZING_SHARE = 0.5;

    private final NumberedProblem network;
    private final RosterAnnealer walk;
    private final Budget budget;
    private final Effort effort;
    private Roster best;
    private @Nullable ElectricPlan bestPlan;
    private @Nullable RollingHorizon rolling;
    private long roundLength;
    private long roundBegan;
    private long iterations;

    /** Keeps what is valid in the start, and inserts the rest. */
    public TourAnnealing(ElectricPlan start, Budget budget, Effort effort, RandomGenerator random) {
        this.budget = budget;
        this.effort = effort;
        network = new NumberedProblem(start.problem());
        walk = new RosterAnnealer(network, effort, random);
        walk.restart(Roster.of(start, network), Long.MAX_VALUE);
        best = walk.current();
        roundLength = (long) FIRST_ROUND_PER_REQUEST * network.requests;
    }

    @Override
    public void advance(long amount) {
        long until = effort.spent() + amount;
        boolean hadEnd = budget.hasEnd();
        while (network.requests > 0 && effort.spent() < until && hadEnd == budget.hasEnd()) {
            if (rolling == null) {
                anneal();
            } else if (!rolling.step() || progress() > SQUEEZING_SHARE) {
                endRolling();
            }
        }
    }

    @Override
    public ElectricPlan best() {
        if (bestPlan == null) {
            bestPlan = walk.toPlan(best);
        }
        return bestPlan;
    }

    @Override
    public void offer(ElectricPlan plan) {
        if (!plan.equals(bestPlan)) {
            keep(Roster.of(plan, network));
        }
    }

    private void anneal() {
        double progress = progress();
        if (progress < 1) {
            iterations++;
            keep(walk.step(HEAT * Math.pow(END / HEAT, progress), progress < SQUEEZING_SHARE));
        } else {
            // With too little time for two more rounds, the next takes it all, and the clock sets its pace.
            boolean isLast = budget.hasEnd() && budget.remaining() < 5 * budget.elapsed();
            startRound((isLast ? 8 : 2) * roundLength);
        }
    }

    /** A round ends with the budget at the latest. */
    private double progress() {
        double byIterations = iterations / (double) roundLength;
        return budget.hasEnd()
                ? Math.max(byIterations, (budget.elapsed() - roundBegan) / (double) (budget.length() - roundBegan))
                : byIterations;
    }

    private void startRound(long length) {
        roundLength = length;
        roundBegan = budget.elapsed();
        iterations = 0;
        walk.restart(best, Long.MAX_VALUE);
        keep(walk.current());
        if (walk.crowdedOut() > 0) {
            rolling = new RollingHorizon(network, walk, PATIENCE_IN_ROUNDS * length);
        }
    }

    private void endRolling() {
        rolling = null;
        roundBegan = budget.elapsed();
        walk.restart(walk.current(), Long.MAX_VALUE);
        if (walk.current().served < best.served) {
            walk.restart(best, Long.MAX_VALUE);
        }
        keep(walk.current());
    }

    private void keep(Roster roster) {
        if (roster.isBetterThan(best)) {
            best = roster;
            bestPlan = null;
        }
    }
}
