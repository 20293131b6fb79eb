package io.github.tandemsolver.engine.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.evaluation.RouteEvaluator;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderTallyTest {
    @Test
    void itAgreesWithTheEvaluatorsListOfViolations() {
        int valid = 0;
        int broken = 0;
        for (int seed = 0; seed < 200; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            IndexedProblem problem = new IndexedProblem(Plan.empty(RandomProblems.plain(seed, 1 + seed % 4, seed % 3)));
            Draft draft = new Draft(problem, new Effort());
            VehicleKind kind = problem.kindOf(0);
            assertThat(OrderTally.knows(kind, problem.stops)).isTrue();
            OrderTally tally = new OrderTally(kind, problem.stops, anyOrder(problem, random), new Effort());
            for (int i = 0; i < 20; i++) {
                int[] order = anyOrder(problem, random);
                RouteEvaluator evaluator = draft.exact.evaluate(kind, order, 0, order.length);
                int expected = evaluator.violations().size();

                assertThat(tally.violations(order, expected - 1)).isGreaterThan(expected - 1);
                assertThat(tally.violations(order, expected)).isEqualTo(expected);
                if (expected == 0) {
                    assertThat(tally.duration()).isEqualTo(evaluator.route.timetable.duty());
                    valid++;
                } else {
                    broken++;
                }
                if (random.nextBoolean()) {
                    tally.keep(order);
                }
            }
        }
        assertThat(List.of(valid, broken)).allMatch(count -> count > 200);
    }

    @Test
    void theEvaluatorCountsWhatItWouldList() {
        for (int seed = 0; seed < 200; seed++) {
            IndexedProblem problem = new IndexedProblem(Plan.empty(RandomProblems.any(seed, 8, 2)));
            int[] order = anyOrder(problem, new SplittableRandom(seed));
            RouteEvaluator evaluator =
                    new Draft(problem, new Effort()).exact.evaluate(problem.kindOf(0), order, 0, order.length);
            assertThat(evaluator.countViolations())
                    .isEqualTo(evaluator.violations().size());
        }
    }

    /** All stops, with each pickup before its delivery. */
    private static int[] anyOrder(IndexedProblem problem, RandomGenerator random) {
        IntList requests = IntList.of(IntStream.range(0, problem.requestCount)
                .flatMap(request -> IntStream.generate(() -> request).limit(problem.stops.stopCount(request)))
                .toArray());
        requests.shuffle(random);
        Set<Integer> seen = new HashSet<>();
        return Arrays.stream(requests.toArray())
                .map(request -> StopTable.first(request) + (seen.add(request) ? 0 : 1))
                .toArray();
    }
}
