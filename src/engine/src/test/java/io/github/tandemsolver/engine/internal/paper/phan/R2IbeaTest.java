package io.github.tandemsolver.engine.internal.paper.phan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class R2IbeaTest {
    private static final Plan EMPTY = Plan.empty(RandomProblems.plain(1, 15, 5));
    private static final Settings SMALL =
            Settings.NONE.with("algorithm", "r2-ibea-ls").with("populationSize", 15);

    @ParameterizedTest
    @ValueSource(strings = {"r2-ibea", "r2-ibea-ls"})
    void theFrontTradesDemandWhileTheBestPlanServesAll(String name) {
        Search<Solution> search = run(SMALL.with("algorithm", name), 2);
        assertThat(search.front().criteria()).isEqualTo(PhanOperators.CRITERIA);
        assertThat(search.front().members().stream()
                        .map(member -> member.values().get(2))
                        .distinct())
                .hasSizeGreaterThan(10);
        assertThat(search.best().lostStops()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"distance", "vehicles,distance", "vehicles,distance,demand,waiting,longest-route,duration"})
    void breedingBeatsTheFoundersInAnyCriteria(String objectives) {
        Settings settings = SMALL.with("objectives", objectives);
        Search<Solution> barren = run(settings.with("crossoverRate", 0).with("mutationRate", 0), 1);
        assertThat(run(settings, 2).best().isBetterThan(barren.best())).isTrue();
    }

    @Test
    void theLocalSearchFollowsTheChosenCriteria() {
        // The founders alone, and the same ones: no swap changes these criteria.
        Settings one = SMALL.with("constructor", "random-routes").with("objectives", "vehicles,demand");
        assertThat(firstFounder(one).cost())
                .isEqualTo(firstFounder(one.with("routeImprover", "none")).cost());
        assertThat(firstFounder(one.with("objectives", "distance,demand")).cost())
                .isLessThan(firstFounder(one).cost());
    }

    private static Solution firstFounder(Settings settings) {
        Search<Solution> search = new SearchSettings(settings).start(Plan.empty(RandomProblems.plain(1, 40, 40)), 3);
        search.advance(1);
        return search.best();
    }

    private static Search<Solution> run(Settings settings, int slices) {
        Search<Solution> search = new SearchSettings(settings).start(EMPTY, 0);
        search.advance(slices * Search.SLICE);
        return search;
    }
}
