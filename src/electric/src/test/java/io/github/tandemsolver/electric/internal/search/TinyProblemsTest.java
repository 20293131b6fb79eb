package io.github.tandemsolver.electric.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.internal.sgxx.HybridSgxx;
import io.github.tandemsolver.electric.testing.EveryPlan;
import io.github.tandemsolver.electric.testing.RandomElectric;
import io.github.tandemsolver.electric.testing.Searches;
import io.github.tandemsolver.electric.testing.Simulation;
import io.github.tandemsolver.engine.internal.run.Search;
import org.junit.jupiter.api.Test;

/** Both algorithms against exhaustive search. */
class TinyProblemsTest {
    private static final int TINY_PROBLEMS = Integer.getInteger("tinyProblems", 70);

    @Test
    void theOptimumIsFoundWithAndWithoutTransfers() {
        int needTransfer = 0;
        int gainByTransfer = 0;
        for (int seed = 0; seed < TINY_PROBLEMS; seed++) {
            ElectricProblem problem = RandomElectric.metric(seed, seed % 10 == 0 ? 4 : 2 + seed % 2);
            ElectricPlan with = assertOptimal(problem, seed);
            ElectricPlan without =
                    assertOptimal(problem.toBuilder().transfers(false).build(), seed);
            needTransfer += with.unserved().isEmpty() && !without.unserved().isEmpty() ? 1 : 0;
            gainByTransfer += without.unserved().isEmpty() && with.distance() < without.distance() ? 1 : 0;
        }
        assertThat(needTransfer).isGreaterThan(3);
        assertThat(gainByTransfer).isGreaterThan(3);
    }

    private static ElectricPlan assertOptimal(ElectricProblem problem, int seed) {
        ElectricPlan optimum = EveryPlan.best(problem);
        ElectricSearch annealing = Searches.annealing(problem, seed);
        annealing.advance(3 * Search.SLICE);
        assertAsGood(annealing.best(), optimum, "default, seed " + seed);
        // The paper's algorithm does not choose which requests to leave out.
        if (optimum.whyUnserved().values().stream().allMatch(reason -> reason.contains("never"))) {
            HybridSgxx paper = Searches.paper(problem, seed);
            while (paper.iterations() < HybridSgxx.ITERATIONS) {
                paper.advance(1);
            }
            assertAsGood(paper.best(), optimum, "hybrid-sgxx, seed " + seed);
        }
        return optimum;
    }

    private static void assertAsGood(ElectricPlan found, ElectricPlan optimum, String run) {
        assertThat(Simulation.replay(found)).as(run).isEmpty();
        assertThat(found.unserved()).as(run).hasSameSizeAs(optimum.unserved());
        assertThat(found.distance()).as(run).isEqualTo(optimum.distance());
    }
}
