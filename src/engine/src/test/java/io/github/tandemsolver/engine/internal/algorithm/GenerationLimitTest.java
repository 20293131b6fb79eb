package io.github.tandemsolver.engine.internal.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.internal.search.Algorithm;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GenerationLimitTest {
    private static final Plan EMPTY = Plan.empty(RandomProblems.plain(1, 12, 0));
    private static final Settings SMALL = Settings.of("populationSize=6 generations=4 generationLimit=9");

    static Stream<String> algorithms() {
        return Algorithms.ALL.stream().map(Algorithm::name);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void theLimitCountsAcrossPopulationsAndDoesNotDependOnTheSlices(String algorithm) {
        Settings settings = SMALL.with("algorithm", algorithm);
        Generations whole = Generations.of(settings);
        Generations observed = Generations.of(settings);
        List<Long> seen = new ArrayList<>();
        observed.observe(() -> seen.add(observed.count()));

        String plan = solve(EMPTY, settings, whole);

        assertThat(whole.count()).isEqualTo(9);
        assertThat(solve(EMPTY, settings, observed)).isEqualTo(plan);
        assertThat(seen).containsExactly(1L, 2L, 3L, 4L, 5L, 6L, 7L, 8L, 9L);
    }

    @Test
    void aRunWithoutProgressEndsSoManyGenerationsAfterItsBestPlan() {
        Settings settings = Settings.of("algorithm=nsga2 populationSize=4 unimprovedGenerationLimit=25");
        Generations generations = Generations.of(settings);
        solve(EMPTY, settings, generations);
        assertThat(generations.ofBestPlan()).isPositive();
        assertThat(generations.count()).isEqualTo(generations.ofBestPlan() + 25);
    }

    @Test
    void theFrontOfThePopulationHasOnlySurvivors() {
        Settings settings = Settings.of("algorithm=r2-ibea populationSize=5 generationLimit=40");
        Generations generations = Generations.of(settings);
        try (Search<Solution> search = new SearchSettings(settings).start(EMPTY, 1, generations)) {
            search.advance(1_000 * Search.SLICE);
            assertThat(generations.frontOfPopulation().members()).hasSizeBetween(1, 5);
            assertThat(search.front().members()).hasSizeGreaterThan(5);
        }
    }

    @Test
    void severalThreadsAndAnEmptyProblemEndToo() {
        Generations ofThreads = Generations.of(SMALL);
        solve(EMPTY, SMALL.with("threads", 2), ofThreads);
        assertThat(ofThreads.count()).isEqualTo(9);

        Generations ofNothing = Generations.of(SMALL);
        solve(Plan.empty(Problem.builder().build()), SMALL, ofNothing);
        assertThat(ofNothing.count()).isZero();
    }

    private static String solve(Plan start, Settings settings, Generations generations) {
        try (Search<Solution> search = new SearchSettings(settings).start(start, 1, generations)) {
            for (int slice = 0; slice < 1_000 && !generations.isOver(); slice++) {
                search.advance(Search.SLICE);
            }
            assertThat(generations.isOver()).isTrue();
            return search.best().toPlan().routes().toString();
        }
    }
}
