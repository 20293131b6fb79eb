package io.github.tandemsolver.engine.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.annealing.Annealer;
import io.github.tandemsolver.engine.internal.annealing.UnservedAllowance;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.search.FirstPlans;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class RouteDecompositionTest {
    @Test
    void theJoinedPlanHasTheGainsOfEveryMember() {
        int shared = 0;
        for (int seed = 0; seed < 60; seed++) {
            Plan pins = RandomProblems.pinnedStart(
                    seed % 3 == 0 ? RandomProblems.plain(seed, 60, 40) : RandomProblems.any(seed, 90, 60),
                    new SplittableRandom(seed));
            Solution start = FirstPlans.of(pins, seed);
            List<Annealer> members = annealers(start, 2 + seed % 2);
            RouteDecomposition decomposition = new RouteDecomposition(start.problem(), 3, new SplittableRandom(seed));
            List<Solution> reported = new ArrayList<>();
            decomposition.meet(start.lostStops() + start.brokenRoutes() == 0 ? members : List.of(), reported::add);
            for (int slice = 0; slice < 5 && members.get(0).isConfined(); slice++) {
                List<Annealer> working =
                        members.stream().filter(Annealer::isConfined).toList();
                long before = costOfRoutes(working.get(0).current());
                working.forEach(member -> anneal(member, start));
                long change = working.stream()
                        .mapToLong(member -> costOfRoutes(member.best()) - before)
                        .sum();

                decomposition.meet(working, reported::add);

                Solution joined = reported.get(slice);
                Invariants.assertConsistent(joined, pins);
                assertThat(costOfRoutes(joined)).as("seed %d", seed).isEqualTo(before + change);
                assertThat(joined.lostStops() + joined.brokenRoutes()).isZero();
                assertThat(joined.rankedVehicles()).isLessThanOrEqualTo(start.rankedVehicles());
                shared += change < 0 ? 1 : 0;
            }
        }
        assertThat(shared).isGreaterThan(100);
    }

    @Test
    void nothingIsJoinedIfAMemberHasStartedAnotherRun() {
        Solution start = FirstPlans.of(Plan.empty(RandomProblems.plain(1, 80, 40)), 1);
        List<Annealer> members = annealers(start, 2);
        RouteDecomposition decomposition = new RouteDecomposition(start.problem(), 3, new SplittableRandom(1));
        List<Solution> reported = new ArrayList<>();
        decomposition.meet(members, reported::add);
        assertThat(members).allMatch(Annealer::isConfined);

        members.get(1).restartFrom(start, start, UnservedAllowance.NONE);
        members.forEach(member -> anneal(member, start));
        decomposition.meet(members.subList(0, 1), reported::add);

        assertThat(reported).isEmpty();
        assertThat(members).noneMatch(Annealer::isConfined);
    }

    @Test
    void aPlanOfFewRoutesIsNotShared() {
        Solution start = FirstPlans.of(Plan.empty(RandomProblems.plain(1, 10, 0)), 1);
        List<Annealer> members = annealers(start, 2);

        new RouteDecomposition(start.problem(), 3, new SplittableRandom(1)).meet(members, solution -> {});

        assertThat(members).noneMatch(Annealer::isConfined);
    }

    @ParameterizedTest
    @CsvSource({"299, 0", "300, 2", "450, 3"})
    void aPartHasAtLeast150Stops(int stops, int parts) {
        Solution start = FirstPlans.of(Plan.empty(RandomProblems.plain(1, 0, stops)), 1);
        assertThat(start.vehicles()).isGreaterThanOrEqualTo(16);
        List<Annealer> members = annealers(start, 4);

        new RouteDecomposition(start.problem(), new SplittableRandom(1)).meet(members, solution -> {});

        assertThat(members).filteredOn(Annealer::isConfined).hasSize(parts);
    }

    private static List<Annealer> annealers(Solution start, int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> {
                    Annealer annealer = new Annealer(start, new Effort(), new SplittableRandom(seed));
                    annealer.restartFrom(start, start, UnservedAllowance.NONE);
                    return annealer;
                })
                .toList();
    }

    /** The price of the longest duty is no sum over routes, so its gains don't add up. */
    private static long costOfRoutes(Solution solution) {
        return solution.cost() - solution.toPlan().longestDutyCost();
    }

    private static void anneal(Annealer annealer, Solution start) {
        IntStream.range(0, 100).forEach(i -> annealer.step(0.2 * start.meanLegCost()));
    }
}
