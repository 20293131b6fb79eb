package io.github.tandemsolver.engine.internal.paper.hosny;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.paper.denysova.Sketch;
import java.util.List;
import org.junit.jupiter.api.Test;

class FitnessTest {
    private final Sketch sketch = new Sketch(
            Sketch.onLine(
                    3,
                    new int[] {10, 20, 30},
                    i -> Request.single(Stop.at("s" + i, i).service(5))),
            0);

    @Test
    void eachAlgorithmHasTheObjectiveOfTable1() {
        assertThat(rate(Fitness.GRGA, "1 | 2 3").value()).isEqualTo(2.0 * 2 * 80 * 95);
        assertThat(rate(Fitness.GGA, "1 | 2 3").value()).isEqualTo(80.0);
        assertThat(rate(Fitness.CKKL, "1 | 2 3").value()).isEqualTo(2.0 + 80 + 95);
    }

    @Test
    void servingLessLosesUnderEveryFitness() {
        for (Fitness fitness : Fitness.values()) {
            assertThat(Fitness.Rated.RANKING.compare(rate(fitness, "1 | 2 | 3"), rate(fitness, "1 2")))
                    .isNegative();
        }
    }

    @Test
    void theFittestSurviveAndACopyDoesNot() {
        Fitness.Rated best = rate(Fitness.GRGA, "1 2 3");
        Fitness.Rated child = rate(Fitness.GRGA, "1 | 2 3");
        List<Fitness.Rated> members = List.of(best, rate(Fitness.GRGA, "1 | 2 | 3"));

        assertThat(SteadyStateSearch.survivors(members, List.of(rate(Fitness.GRGA, "1 2 3"), child), 2))
                .containsExactly(best, child);
    }

    private Fitness.Rated rate(Fitness fitness, String routes) {
        return fitness.rate(sketch.plan(routes), sketch.context.measurer);
    }
}
