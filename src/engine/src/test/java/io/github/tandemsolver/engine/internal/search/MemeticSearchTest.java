package io.github.tandemsolver.engine.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.Exhaustive;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemeticSearchTest {
    @Test
    void findsTheOptimumOfTinyProblemsThatMixEveryRule() {
        List<String> misses = new ArrayList<>();
        for (int seed = 0; seed < Integer.getInteger("tinyProblems", 300); seed++) {
            Problem problem = RandomProblems.mixed(seed, 4 + seed % 4, 1 + seed % 3);
            Plan pins = seed % 5 < 2
                    ? RandomProblems.pinnedStart(problem, new SplittableRandom(seed))
                    : Plan.empty(problem);
            Plan optimum = Exhaustive.best(pins);
            Search<Solution> search = start(pins, seed);
            for (int slice = 0; slice < 300 && !isAsGood(search.best().toPlan(), optimum); slice++) {
                search.advance(100_000);
            }
            Invariants.assertConsistent(search.best(), pins);
            if (!isAsGood(search.best().toPlan(), optimum)) {
                misses.add("seed %d: %s instead of %s"
                        .formatted(seed, search.best().toPlan(), optimum));
            }
        }
        assertThat(misses).isEmpty();
    }

    @Test
    void onlyEverImprovesOnLargerProblems() {
        for (int seed = 0; seed < 12; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.plain(seed, 20, 10) : RandomProblems.any(seed, 30, 6);
            Plan pins = RandomProblems.pinnedStart(problem, new SplittableRandom(seed));
            Search<Solution> search = start(pins, seed);
            Solution first = search.best();
            // Some first plans are nearly the best.
            for (int slice = 0; slice < 10 || (slice < 110 && !search.best().isBetterThan(first)); slice++) {
                Solution before = search.best();
                search.advance(Search.SLICE);
                assertThat(before.isBetterThan(search.best())).isFalse();
                Invariants.assertConsistent(search.best(), pins);
            }
            assertThat(search.best().isBetterThan(first)).as("seed %d", seed).isTrue();
        }
    }

    @Test
    void aRequestThatNeverFitsDoesNotKeepTheFleetFromShrinking() {
        Problem plain = RandomProblems.plain(5, 60, 0);
        Travel travel = plain.vehicles().get(0).travel();
        Problem.Builder crowded = Problem.builder()
                .vehicles(plain.vehicles())
                .requests(plain.requests())
                .vehicle(Vehicle.builder("crane", travel)
                        .depot(0)
                        .skills("crane")
                        .maxStops(1)
                        .build());
        Stream.of("x", "y")
                .forEach(id -> crowded.request(
                        Request.single(Stop.at(id, 1)).skills("crane").build()));
        Search<Solution> alone = start(Plan.empty(plain), 0);
        Search<Solution> search = start(Plan.empty(crowded.build()), 0);
        alone.advance(5 * Search.SLICE);
        search.advance(40 * Search.SLICE);
        assertThat(search.best().lostStops()).isEqualTo(1);
        assertThat(search.best().vehicles()).isLessThanOrEqualTo(alone.best().vehicles() + 1);
    }

    @Test
    void aLargeFixedCostShrinksTheFleetAsTheVehiclesObjectiveDoes() {
        Problem plain = RandomProblems.plain(5, 60, 0);
        Problem.Builder priced = Problem.builder().requests(plain.requests()).objective(Objective.COST);
        plain.vehicles()
                .forEach(van -> priced.vehicle(Vehicle.builder(van.id(), van.travel())
                        .depot(0)
                        .capacity(30)
                        .shift(0, 800)
                        .fixedCost(100_000)
                        .build()));
        Search<Solution> byVehicles = start(Plan.empty(plain), 0);
        Search<Solution> byCost = start(Plan.empty(priced.build()), 0);
        byVehicles.advance(5 * Search.SLICE);
        byCost.advance(20 * Search.SLICE);
        assertThat(byCost.best().vehicles())
                .isLessThanOrEqualTo(byVehicles.best().vehicles());
    }

    @Test
    void copesWithNothingToDo() {
        Problem some = RandomProblems.plain(0, 2, 1);
        for (Problem problem : List.of(
                Problem.builder().build(),
                Problem.builder().vehicles(some.vehicles()).build(),
                Problem.builder().requests(some.requests()).build())) {
            Search<Solution> search = start(Plan.empty(problem), 0);
            search.advance(Search.SLICE);
            assertThat(search.best().toPlan().routes()).isEmpty();
        }
    }

    private static Search<Solution> start(Plan plan, long seed) {
        return new SearchSettings(Settings.NONE).start(plan, seed);
    }

    private static boolean isAsGood(Plan plan, Plan optimum) {
        return Oracle.isValid(plan) && Arrays.equals(Oracle.rank(plan), Oracle.rank(optimum));
    }
}
