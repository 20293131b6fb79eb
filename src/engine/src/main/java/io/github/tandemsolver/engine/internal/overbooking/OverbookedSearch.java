package io.github.tandemsolver.engine.internal.overbooking;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.Conflicts;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.internal.steering.Judge;
import io.github.tandemsolver.engine.internal.steering.PlanSampler;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Serves a model that allows no unserved request. While the ordinary search leaves some out, it shares the time with
 * {@link Overbooking}, and the judge picks the best plan. For other models it only runs the ordinary search.
 */
public final class OverbookedSearch implements Search<Solution> {
    private static final double LARGEST_SHARE = 0.6;
    private static final double SMALLEST_SHARE = 0.03;

    private final Function<Plan, Search<Solution>> restart;

    private final Judge judge;
    private final Budget budget;
    private final Effort effort;
    private final RandomGenerator random;
    private Search<Solution> strict;
    private @Nullable Overbooking overbooking;

    /** Of each slice, for the ordinary search. It shrinks while that serves no more. */
    private double share = LARGEST_SHARE;

    /** The function starts the ordinary search for the time that is left. */
    public OverbookedSearch(
            Plan given,
            Function<Plan, Search<Solution>> restart,
            Judge judge,
            Budget budget,
            Effort effort,
            RandomGenerator random) {

        this.restart = restart;
        this.judge = judge;
        this.budget = budget;
        this.effort = effort;
        this.random = random;
        strict = restart.apply(given);
    }

    /** If the model allows no unserved request, puts those that the solution leaves out where the judge minds them least. */
    public static Plan completed(Solution solution, Judge judge, RandomGenerator random) {
        Plan plan = solution.toPlan();
        if (!isOverbooked(solution, judge)) {
            return plan;
        }
        Plan placed = new PenaltyAnnealing(
                        solution, new ScoreModel(plan, judge, random), Conflicts.NONE, new Effort(), random)
                .best()
                .toPlan();
        // Some rules, such as skills, have no penalty.
        return new PlanSampler(placed, random).base();
    }

    private static boolean isOverbooked(Solution solution, Judge judge) {
        return !solution.servesAll() && solution.problem().vehicleCount > 0 && judge.placesUnserved(solution.toPlan());
    }

    @Override
    public void advance(long amount) {
        if (overbooking != null) {
            advanceBoth(overbooking, amount);
            return;
        }
        strict.advance(amount);
        Solution best = strict.best();
        if (isOverbooked(best, judge)) {
            judge.noteOverbooking(best.toPlan());
            overbooking = new Overbooking(best, judge, budget, effort, random);
        }
    }

    @Override
    public Solution best() {
        return overbooking == null ? strict.best() : overbooking.best();
    }

    @Override
    public boolean isSpent() {
        return (overbooking == null || strict.best().servesAll()) ? strict.isSpent() : overbooking.isSpent();
    }

    @Override
    public ParetoFront front() {
        return strict.front();
    }

    @Override
    public void close() {
        strict.close();
    }

    private void advanceBoth(Overbooking penalised, long amount) {
        Solution before = strict.best();
        strict.advance(before.servesAll() ? amount : (long) (share * (double) amount));
        Solution after = strict.best();
        // If only hopeless requests are left out, the ordinary search is the best at all the others.
        if (after.lostStops() == 0 && !after.equals(before)) {
            penalised.offer(after);
        }
        if (after.servesAll()) {
            return;
        }
        boolean isNear = after.lostStops() <= Math.max(2, after.problem().requestCount / 50);
        share = after.lostStops() == 0 || (isNear && after.compareService(before) < 0)
                ? LARGEST_SHARE
                : Math.max(SMALLEST_SHARE, share * (isNear ? 0.99 : 0.8));
        Solution known = penalised.best();
        penalised.advance((long) ((1 - share) * (double) amount));
        if (!penalised.best().equals(known)
                && penalised.best().servesAll()
                && penalised.best().toPlan().violations().isEmpty()) {
            strict.close();
            strict = restart.apply(penalised.best().toPlan());
        }
    }
}
