package io.github.tandemsolver.engine.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.search.FirstPlans;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LongRunTest {
    @Test
    void aPlanThatDoesNotMoveMakesShortExcursionsAndEndsComplete() {
        for (int seed = 0; seed < 5; seed++) {
            Plan empty = Plan.empty(RandomProblems.plain(seed, 50, 10));
            Solution start = FirstPlans.after(10, empty, seed);

            // Without an iteration in its first stage, any plan looks stuck.
            Course course = run(start, 400);

            assertThat(course.mostLeftOut).as("seed %d", seed).isBetween(1, UnservedAllowance.FEW.mostLeftOut);
            assertThat(course.longestExcursion).as("seed %d", seed).isBetween(1, 200);
            Invariants.assertConsistent(course.last, empty);
            assertThat(course.last.lostStops()).isZero();
            assertThat(course.last.vehicles()).isLessThanOrEqualTo(start.vehicles());
        }
    }

    @Test
    void aPlanThatMovesKeepsEveryRequestAndGetsCheaper() {
        Solution start = FirstPlans.of(Plan.empty(RandomProblems.plain(3, 50, 10)), 3);

        Course course = run(start, 0);

        assertThat(course.longestExcursion).isZero();
        assertThat(course.last.isBetterThan(start)).isTrue();
    }

    @Test
    void anExcursionWithinAPartLeavesTheOtherRoutesAlone() {
        Solution start = FirstPlans.after(10, Plan.empty(RandomProblems.plain(0, 50, 10)), 0);
        Annealer annealer = new Annealer(start, new Effort(), new SplittableRandom(1));
        annealer.restartFrom(start, start, UnservedAllowance.FEW);
        BitSet part = new BitSet();
        start.tours().subList(0, start.vehicles() / 2).forEach(tour -> part.set(tour.vehicle));
        annealer.continueWithin(start, part);
        int iterationsAway = 0;

        for (int i = 0; i < 3_000; i++) {
            annealer.step(start.meanLegCost());
            iterationsAway += annealer.servesAll() ? 0 : 1;
        }

        assertThat(iterationsAway).isPositive();
        annealer.endExcursion();
        assertThat(annealer.isConfined()).isTrue();
        assertThat(annealer.current().lostStops()).isZero();
        assertThat(annealer.current().tours())
                .map(Tour::stops)
                .containsAll(start.tours().stream()
                        .filter(tour -> !part.get(tour.vehicle))
                        .map(Tour::stops)
                        .toList());
    }

    /** The clock counts iterations. */
    private static Course run(Solution start, int skipped) {
        AtomicLong clock = new AtomicLong();
        Budget budget = new Budget(clock::get, 5_000);
        Annealer annealer = new Annealer(start, new Effort(), new SplittableRandom(1));
        LongRun run = new LongRun(start, annealer, budget);
        int away = 0;
        int longestExcursion = 0;
        int mostLeftOut = 0;
        for (clock.set(skipped); budget.hasEnd(); clock.incrementAndGet()) {
            annealer.step(run.temperature());
            // One excursion may begin in the iteration in which another is undone.
            away = annealer.servesAll() ? 0 : away + 1;
            longestExcursion = Math.max(longestExcursion, away);
            mostLeftOut =
                    Math.max(mostLeftOut, annealer.current().toPlan().unserved().size());
        }
        assertThat(run.isDivisible()).isTrue();
        annealer.endExcursion();
        return new Course(longestExcursion, mostLeftOut, annealer.current());
    }

    private record Course(int longestExcursion, int mostLeftOut, Solution last) {}
}
