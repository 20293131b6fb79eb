package io.github.tandemsolver.engine.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.internal.search.Algorithm;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What every algorithm must do. */
class AlgorithmsTest {
    @TestFactory
    Stream<DynamicTest> eachKeepsTheRulesAndFillsAFront() {
        return Algorithms.ALL.stream()
                .map(algorithm -> DynamicTest.dynamicTest(algorithm.name(), () -> {
                    for (int seed = 0; seed < 6; seed++) {
                        Problem problem = seed < 3
                                ? RandomProblems.plain(seed, 6 * seed, 12 - 6 * seed)
                                : RandomProblems.any(seed, 6 * seed - 17, 4);
                        Plan pins = seed % 2 == 0
                                ? Plan.empty(problem)
                                : RandomProblems.pinnedStart(problem, new SplittableRandom(seed));
                        Search<Solution> search = start(algorithm, pins, seed);
                        Solution first = search.best();
                        search.advance(3 * Search.SLICE);
                        Invariants.assertConsistent(search.best(), pins);
                        assertThat(first.isBetterThan(search.best())).isFalse();
                        assertThat(search.front().members()).allMatch(member -> Oracle.isValid(member.plan()));
                        if (seed < 3) {
                            assertThat(search.best().toPlan().unserved()).isEmpty();
                            assertThat(search.front().members()).isNotEmpty();
                        }
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> aSeedReproducesEach() {
        Plan empty = Plan.empty(RandomProblems.plain(0, 25, 5));
        return Algorithms.ALL.stream()
                .map(algorithm -> DynamicTest.dynamicTest(algorithm.name(), () -> {
                    List<Search<Solution>> twins = List.of(start(algorithm, empty, 1), start(algorithm, empty, 1));
                    twins.forEach(search -> search.advance(Search.SLICE));
                    assertThat(twins.get(0).best().toPlan().routes())
                            .isNotEmpty()
                            .isEqualTo(twins.get(1).best().toPlan().routes());
                }));
    }

    @Test
    void aWrongValueNamesItsPropertyAndTheRemedy() {
        assertRefused("algorithm", "nsga3", "There is no algorithm (nsga3)", "default");
        assertRefused("crossover", "srex,typo", "There is no crossover (typo)", "srex");
        assertRefused("mutation", "com.example.Missing", "com.example.Missing", "class path");
        assertRefused("objectives", "vehicles,time", "(time)", "longest-route");
        assertRefused("objectives", "vehicles,VEHICLES", "twice");
        assertRefused("crossoverRate", "1.5", "crossoverRate (1.5)", "from 0 to 1");
        assertRefused("populationSize", "many", "populationSize (many)", "whole number");
        assertRefused("constructor", "none", "random-order");
    }

    @Test
    void aWorkerLoadsNoClassForAnyKindOfOperator() {
        for (String kind : List.of("constructor", "crossover", "mutation", "routeImprover", "selection")) {
            assertThatThrownBy(
                            () -> SearchSettings.requireBuiltInOperators(Settings.NONE.with(kind, "com.example.Own")))
                    .hasMessageContainingAll(kind, "must be built in");
        }
    }

    private static void assertRefused(String property, String value, String... phrases) {
        assertThatThrownBy(() -> new SearchSettings(Settings.NONE.with(property, value)))
                .hasMessageContainingAll(phrases);
    }

    private static Search<Solution> start(Algorithm algorithm, Plan plan, long seed) {
        return new SearchSettings(Settings.NONE
                        .with("algorithm", algorithm.name())
                        .with("populationSize", 6)
                        .with("generations", 25))
                .start(plan, seed);
    }
}
