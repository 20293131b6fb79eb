package io.github.tandemsolver.engine.internal.paper.denysova;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class MemeticAlgorithmTest {
    @Test
    void localSearchReachesThreeQuartersOrOnLargeProblemsATenth() {
        assertThat(MemeticAlgorithm.learnerCount(50, 400)).isEqualTo(37);
        assertThat(MemeticAlgorithm.learnerCount(50, 600)).isEqualTo(5);
        assertThat(MemeticAlgorithm.learnerCount(2, 600)).isEqualTo(1);
    }

    @Test
    void theEliteReplacesTheChildThatServesLeastUnlessAChildIsAsGood() {
        Sketch sketch = new Sketch(Sketch.singles(3, 10, 20, 30), 0);
        Solution best = sketch.plan("1 2 3");
        Solution dear = sketch.plan("1 | 2 | 3");
        Solution incomplete = sketch.plan("1");

        assertThat(MemeticAlgorithm.withElite(List.of(dear, incomplete), best)).containsExactly(dear, best);
        assertThat(MemeticAlgorithm.withElite(List.of(best, incomplete), best)).containsExactly(best, incomplete);
    }

    @Test
    void localSearchSwapsRequestsBetweenFullRoutes() {
        Sketch sketch = new Sketch(Sketch.singles(2, 10, -10, 11, -11), 0);

        assertThat(new LocalSearch(sketch.context)
                        .sweep(sketch.plan("1 2 | 3 4"))
                        .cost())
                .isEqualTo(44);
    }

    @Test
    void localSearchJoinsRoutesThatNoSingleRequestWouldLeave() {
        Sketch sketch = new Sketch(Sketch.singles(4, 10, 10, -10, -10), 0);

        assertThat(new LocalSearch(sketch.context)
                        .sweep(sketch.plan("1 2 | 3 4"))
                        .vehicles())
                .isOne();
    }

    @Test
    void localSearchKeepsAllRulesAndPinsAndNeverLoses() {
        for (int seed = 0; seed < 150; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Plan pins = RandomProblems.pinnedStart(RandomProblems.any(seed, 5 + seed % 20, 5), random);
            Effort effort = new Effort();
            OperatorContext context = new OperatorContext(
                    Repairs.salvage(new Draft(new IndexedProblem(pins), effort), pins), effort, random);
            context.insertUnserved();
            Solution before = context.finish();

            Solution after = new LocalSearch(context).sweep(before);

            Invariants.assertConsistent(after, pins);
            assertThat(before.isBetterThan(after)).as("seed %d", seed).isFalse();
        }
    }
}
