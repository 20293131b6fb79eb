package io.github.tandemsolver.engine.internal.overbooking;

import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.Conflicts;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.steering.ConflictScan;
import io.github.tandemsolver.engine.internal.steering.Judge;
import io.github.tandemsolver.engine.internal.steering.Rated;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The work on a day whose requests don't all fit: it learns the app's score, and anneals under penalties like it. */
final class Overbooking {
    /** Of the time, for penalties that don't explain the score. They only give another search a good start. */
    private static final double SHARE_IF_UNEXPLAINED = 0.15;

    /** For each request. Each later run takes as long as all before it. */
    private static final long FIRST_RUN_EFFORT = 100_000;

    private final Solution strict;
    private final Judge judge;
    private final Budget budget;
    private final Effort effort;
    private final RandomGenerator random;
    private final ScoreModel model;
    private PenaltyAnnealing annealing;
    private @Nullable ConflictScan scan;
    private Rated best;
    private Rated latest;
    private boolean isExplained;
    private boolean hasHadItsTurn;
    private boolean hasRun;

    /** Takes a valid solution that leaves requests out. */
    Overbooking(Solution strict, Judge judge, Budget budget, Effort effort, RandomGenerator random) {
        this.strict = strict;
        this.judge = judge;
        this.budget = budget;
        this.effort = effort;
        this.random = random;
        model = new ScoreModel(strict.toPlan(), judge, random);
        annealing = new PenaltyAnnealing(strict, model, Conflicts.NONE, effort, random);
        best = Rated.by(judge, annealing.best());
        latest = best;
        isExplained = model.explains(latest);
    }

    /** By the app's score. */
    Solution best() {
        return best.solution();
    }

    /** Whether the score has parts that no penalty stands for, so that a search on the score itself would do better. */
    boolean isSpent() {
        return hasHadItsTurn && !isExplained && scan != null && scan.isOver();
    }

    /** Takes a valid solution, and inserts what it leaves out. */
    void offer(Solution solution) {
        keep(Rated.by(judge, solution.servesAll() ? solution : annealing.complete(solution.toPlan())));
    }

    void advance(long amount) {
        if (!isExplained && scan == null) {
            scan = new ConflictScan(strict, judge, effort, random);
        }
        if (scan != null && !scan.isOver()) {
            scan.advance(amount);
            if (scan.isOver() && scan.conflicts().exist()) {
                annealing = new PenaltyAnnealing(strict, model, scan.conflicts(), effort, random);
                hasRun = false;
                hasHadItsTurn = false;
                rateLatest();
            }
            return;
        }
        if (annealing.isOver()) {
            startRun();
        }
        annealing.advance(amount, best.solution());
        rateLatest();
    }

    private void startRun() {
        hasHadItsTurn = hasRun || isExplained;
        hasRun = true;
        if (budget.hasEnd()) {
            annealing.startRun(best(), budget::elapsed, (long)
                    ((hasHadItsTurn ? 1 : SHARE_IF_UNEXPLAINED) * (double) budget.remaining()));
        } else {
            annealing.startRun(
                    best(), effort::spent, Math.max(effort.spent(), FIRST_RUN_EFFORT * strict.problem().requestCount));
        }
    }

    private void rateLatest() {
        if (!annealing.best().equals(latest.solution())) {
            latest = Rated.by(judge, annealing.best());
            isExplained = model.explains(latest);
            keep(latest);
        }
    }

    private void keep(Rated rated) {
        best = rated.isBetterThan(best) ? rated : best;
    }
}
