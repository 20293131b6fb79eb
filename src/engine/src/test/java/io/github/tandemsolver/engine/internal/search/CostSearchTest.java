package io.github.tandemsolver.engine.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.algorithm.Algorithms;
import io.github.tandemsolver.engine.internal.algorithm.Catalogue;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.Variation;
import io.github.tandemsolver.engine.internal.pareto.Archive;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Budget;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.engine.internal.run.Search;
import io.github.tandemsolver.engine.testing.Invariants;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CostSearchTest {
    @Test
    void withNoTimeForAPopulationOneLongRunLastsToTheEnd() {
        for (int seed = 0; seed < 5; seed++) {
            Plan empty = Plan.empty(RandomProblems.plain(seed, 50, 10));
            Solution start = FirstPlans.of(empty, seed);
            Effort effort = new Effort();
            Budget budget = new Budget(effort::spent, 10 * Search.SLICE);
            CostSearch search = new CostSearch(start, context(start, effort, budget), budget);
            while (budget.hasEnd() && search.divisibleWork().isEmpty()) {
                search.step(true);
            }
            assertThat(budget.remaining()).as("seed %d", seed).isGreaterThan(budget.elapsed());

            while (budget.hasEnd()) {
                assertThat(search.divisibleWork()).isPresent();
                search.step(true);
            }

            assertThat(search.divisibleWork()).isEmpty();
            Invariants.assertConsistent(search.best(), empty);
            assertThat(search.best().isBetterThan(start)).isTrue();
        }
    }

    @Test
    void inTheSameTimeOnlyManyDeliveriesWithoutWindowsGetALongRun() {
        assertThat(getsLongRun(deliveries(151, TimeWindow.ALWAYS.close()))).isTrue();
        assertThat(getsLongRun(deliveries(150, TimeWindow.ALWAYS.close()))).isFalse();
        assertThat(getsLongRun(deliveries(151, 10_000))).isFalse();
    }

    private static boolean getsLongRun(Problem problem) {
        Solution start = FirstPlans.of(Plan.empty(problem), 1);
        Effort effort = new Effort();
        Budget budget = new Budget(effort::spent, 500 * Search.SLICE);
        CostSearch search = new CostSearch(start, context(start, effort, budget), budget);
        while (4 * budget.elapsed() < budget.length() && search.divisibleWork().isEmpty()) {
            search.step(true);
        }
        return search.divisibleWork().isPresent();
    }

    private static Problem deliveries(int count, long close) {
        SplittableRandom random = new SplittableRandom(1);
        int[] x = random.ints(count + 1, 0, 100).toArray();
        int[] y = random.ints(count + 1, 0, 100).toArray();
        Travel travel = Travel.of(Matrix.of(count + 1, (a, b) -> Math.abs(x[a] - x[b]) + Math.abs(y[a] - y[b])));
        Problem.Builder problem = Problem.builder().objective(Objective.COST);
        for (int i = 1; i <= count; i++) {
            problem.vehicle(
                    Vehicle.builder("v" + i, travel).depot(0).capacity(10).build());
            problem.request(Request.single(Stop.at("s" + i, i).window(0, close))
                    .delivers(1)
                    .build());
        }
        return problem.build();
    }

    private static SearchContext context(Solution start, Effort effort, Budget budget) {
        SplittableRandom random = new SplittableRandom(1);
        Variation variation = new Variation(
                new OperatorContext(start, effort, random),
                Catalogue.recipe(Algorithms.ALL.get(0).defaults()));
        Archive archive = new Archive(start.problem(), List.of(Criterion.VEHICLES, Criterion.DISTANCE), 10, effort);
        return new SearchContext(start, variation, archive, false, budget, Generations.unlimited(), effort, random);
    }
}
