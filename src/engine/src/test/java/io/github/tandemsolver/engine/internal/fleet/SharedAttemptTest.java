package io.github.tandemsolver.engine.internal.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.internal.insertion.Veto;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.search.FirstPlans;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedAttemptTest {
    @Test
    void eachAbsenceIsCountedOnceByEverySearch() {
        SplittableRandom random = new SplittableRandom(1);
        List<Absences> searches = List.of(new Absences(4), new Absences(4), new Absences(4));
        long[] expected = {1, 1, 1, 1};
        for (int meeting = 0; meeting < 20; meeting++) {
            for (int i = random.nextInt(10); i > 0; i--) {
                int request = random.nextInt(4);
                searches.get(random.nextInt(3)).count(request);
                expected[request]++;
            }

            Absences.pool(searches);

            assertThat(searches).allSatisfy(search -> assertThat(search.counts).isEqualTo(expected));
        }
    }

    @Test
    void allGoOnFromThePlanWithTheLeastTrouble() {
        int meetings = 0;
        for (int seed = 0; seed < 100; seed++) {
            Plan pins = RandomProblems.pinnedStart(
                    seed % 2 == 0 ? RandomProblems.plain(seed, 30, 10) : RandomProblems.any(seed, 30, 20),
                    new SplittableRandom(seed));
            Solution start = FirstPlans.of(pins, seed);
            List<FleetMinimiser> minimisers = minimisers(start, 3);
            for (int slice = 0; slice < 10 && workWithoutSuccess(minimisers); slice++) {
                List<Solution> before =
                        minimisers.stream().map(SharedAttemptTest::planOf).toList();

                SharedAttempt.meet(minimisers);

                long[] counts = minimisers.get(0).ejectionSearch.absences.counts;
                long least = before.stream()
                        .mapToLong(plan -> trouble(plan, counts))
                        .min()
                        .orElseThrow();
                for (FleetMinimiser minimiser : minimisers) {
                    Solution plan = planOf(minimiser);
                    Invariants.assertConsistent(plan, pins);
                    assertThat(plan.successors())
                            .isEqualTo(planOf(minimisers.get(0)).successors());
                    assertThat(plan.vehicles()).isLessThan(start.vehicles());
                    assertThat(minimiser.ejectionSearch.trouble())
                            .as("seed %d", seed)
                            .isEqualTo(least);
                }
                meetings++;
            }
        }
        assertThat(meetings).isGreaterThan(100);
    }

    @Test
    void aSearchWithAnotherGoalKeepsItsPlan() {
        Solution start = FirstPlans.of(Plan.empty(RandomProblems.plain(0, 80, 0)), 0);
        List<FleetMinimiser> minimisers = minimisers(start, 2);
        Solution smaller = null;
        for (int step = 0; smaller == null && step < 100_000; step++) {
            smaller = minimisers.get(0).step();
        }
        assertThat(minimisers.get(0).follow(smaller)).isTrue();

        SharedAttempt.meet(minimisers);

        assertThat(planOf(minimisers.get(0)).vehicles()).isEqualTo(smaller.vehicles() - 1);
        assertThat(planOf(minimisers.get(1)).vehicles()).isEqualTo(start.vehicles() - 1);
    }

    private static List<FleetMinimiser> minimisers(Solution start, int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> new FleetMinimiser(start, Veto.NONE, new Effort(), new SplittableRandom(seed)))
                .toList();
    }

    private static boolean workWithoutSuccess(List<FleetMinimiser> minimisers) {
        for (FleetMinimiser minimiser : minimisers) {
            for (int step = 0; step < 5 && minimiser.aimsOnlyAtDropping(); step++) {
                minimiser.step();
            }
        }
        return minimisers.stream().allMatch(FleetMinimiser::aimsOnlyAtDropping);
    }

    private static Solution planOf(FleetMinimiser minimiser) {
        return minimiser.ejectionSearch.current();
    }

    private static long trouble(Solution plan, long[] counts) {
        List<Request> requests = plan.problem().source.requests();
        return plan.toPlan().unserved().stream()
                .mapToInt(requests::indexOf)
                .filter(request ->
                        !plan.problem().isOptional(request) && !plan.problem().isHopeless(request))
                .mapToLong(request -> counts[request])
                .sum();
    }
}
