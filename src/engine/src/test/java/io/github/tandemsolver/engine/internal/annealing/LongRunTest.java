package io.github.tandemsolver.engine.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.search.FirstPlans;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LongRunTest {
    @Test
    void aPlanThatDoesNotMoveIsShakenAndEndsComplete() {
        for (int seed = 0; seed < 5; seed++) {
            Plan empty = Plan.empty(RandomProblems.plain(seed, 50, 10));
            Solution start = FirstPlans.after(10, empty, seed);

            // Without an iteration in its first stage, any plan looks stuck.
            Course course = run(start, 400);

            assertThat(course.mostLeftOut).as("seed %d", seed).isBetween(1, UnservedAllowance.FEW.mostLeftOut);
            Invariants.assertConsistent(course.last, empty);
            assertThat(course.last.lostStops()).isZero();
            assertThat(course.last.vehicles()).isLessThanOrEqualTo(start.vehicles());
        }
    }

    @Test
    void aPlanThatMovesKeepsEveryRequestAndGetsCheaper() {
        Solution start = FirstPlans.of(Plan.empty(RandomProblems.plain(3, 50, 10)), 3);

        Course course = run(start, 0);

        assertThat(course.mostLeftOut).isZero();
        assertThat(course.last.isBetterThan(start)).isTrue();
    }

    @Test
    void shakingEndsEarlyIfThePlanIsNeverCompleteAgain() {
        Solution start = FirstPlans.after(10, Plan.empty(RandomProblems.plain(0, 50, 10)), 0);
        AtomicLong clock = new AtomicLong();
        Annealer annealer = new Annealer(start, new Effort(), new SplittableRandom(1));
        LongRun run = new LongRun(start, annealer, new Budget(clock::get, 100));
        clock.set(10);
        double hot = run.temperature();
        for (int i = 0; i < 100_000 && annealer.servesAll(); i++) {
            annealer.step(hot);
        }
        run.temperature();
        assertThat(annealer.servesAll()).isFalse();

        clock.set(30);
        run.temperature();

        assertThat(run.isDivisible()).isTrue();
        assertThat(annealer.current().lostStops()).isZero();
    }

    /** The clock counts iterations. */
    private static Course run(Solution start, int skipped) {
        AtomicLong clock = new AtomicLong();
        Budget budget = new Budget(clock::get, 5_000);
        Annealer annealer = new Annealer(start, new Effort(), new SplittableRandom(1));
        LongRun run = new LongRun(start, annealer, budget);
        int mostLeftOut = 0;
        for (clock.set(skipped); budget.hasEnd(); clock.incrementAndGet()) {
            annealer.step(run.temperature());
            mostLeftOut =
                    Math.max(mostLeftOut, annealer.current().toPlan().unserved().size());
        }
        assertThat(run.isDivisible()).isTrue();
        return new Course(mostLeftOut, annealer.current());
    }

    private record Course(int mostLeftOut, Solution last) {}
}
