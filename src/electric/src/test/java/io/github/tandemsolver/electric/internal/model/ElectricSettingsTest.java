package io.github.tandemsolver.electric.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.testing.RandomElectric;
import io.github.tandemsolver.electric.testing.Simulation;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ElectricSettingsTest {
    private static final Settings PAPER = Settings.NONE.with("algorithm", " Hybrid_SGXX");
    private static final ElectricPlan EMPTY = ElectricPlan.empty(RandomElectric.metric(3, 30));

    @Test
    void wrongValuesAreRefusedWithTheirRemedy() {
        assertRefused(Settings.NONE.with("algorithm", "nsga2"), "(nsga2).\nMaybe use one of: default, hybrid-sgxx.");
        assertRefused(Settings.NONE.with("populationSize", 10), "The populationSize (10) does not apply");
        assertRefused(Settings.NONE.with("generations", 10), "The generations (10) does not apply");
        assertRefused(PAPER.with("populationSize", 1), "The populationSize (1) must be");
        assertRefused(PAPER.with("generations", 0), "The generations (0) must be");
        assertRefused(PAPER.with("threads", 0), "The threads (0) must be");
        assertRefused(PAPER.with("timeHint", "soon"), "The timeHint (soon) must be");
    }

    @Test
    void aSeedReproducesARunOnSeveralThreads() {
        for (Settings settings : List.of(Settings.NONE, PAPER.with("populationSize", 5))) {
            ElectricPlan plan = solve(settings.with("threads", 3), 8);
            assertThat(Simulation.replay(plan)).isEmpty();
            assertThat(solve(settings.with("threads", 3), 8).tours())
                    .isNotEmpty()
                    .isEqualTo(plan.tours());
        }
    }

    @Test
    void theBestOfAllIslandsComesHome() {
        ElectricPlan alone = solve(PAPER, 1);
        ElectricPlan together = solve(PAPER.with("threads", 12), 1);
        assertThat(Comparator.<ElectricPlan>comparingInt(plan -> plan.unserved().size())
                        .thenComparingLong(ElectricPlan::distance)
                        .compare(together, alone))
                .isNegative();
    }

    @Test
    void thePapersParametersReachTheSearch() {
        Settings small = PAPER.with("populationSize", 4);
        assertThat(List.of(
                        solve(PAPER, 10).tours(),
                        solve(small, 10).tours(),
                        solve(small.with("generations", 1), 10).tours()))
                .doesNotHaveDuplicates();
    }

    private static ElectricPlan solve(Settings settings, int slices) {
        try (Search<ElectricPlan> search = new ElectricSettings(settings).start(EMPTY, 1)) {
            IntStream.range(0, slices).forEach(slice -> search.advance(Search.SLICE / 5));
            return search.best();
        }
    }

    private static void assertRefused(Settings settings, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ElectricSettings(settings))
                .withMessageContaining(message);
    }
}
