package io.github.tandemsolver.electricformats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.search.ElectricSearch;
import io.github.tandemsolver.electric.testing.Searches;
import io.github.tandemsolver.electric.testing.Simulation;
import io.github.tandemsolver.engine.internal.run.Search;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sizes of the paper's Table 4, within limits of work and not of time. */
class GeneratedDaysTest {
    static final int SEEDS = 25;
    static final int MOST_ITERATIONS = 1_000;

    @ParameterizedTest
    @CsvSource({"10, false", "10, true", "25, false", "25, true"})
    void bothAlgorithmsServeEveryRequest(int requests, boolean deadlines) {
        for (int seed = 1; seed <= SEEDS; seed++) {
            ElectricProblem problem = day(requests, deadlines, seed);
            ElectricSearch annealing = Searches.annealing(problem, seed);
            for (int slice = 0; slice < 100 && !annealing.best().unserved().isEmpty(); slice++) {
                annealing.advance(Search.SLICE);
            }
            assertComplete(annealing.best(), "default, seed " + seed);
            assertComplete(
                    Searches.paperUntilAllAreServed(problem, seed, MOST_ITERATIONS)
                            .best(),
                    "hybrid-sgxx, seed " + seed);
        }
    }

    static ElectricProblem day(int requests, boolean deadlines, int seed) {
        return ScaledProblem.of(new PlantedDay(requests, seed).sheet(deadlines)).problem();
    }

    private static void assertComplete(ElectricPlan plan, String run) {
        assertThat(Simulation.replay(plan)).as(run).isEmpty();
        assertThat(plan.unserved()).as(run).isEmpty();
    }
}
