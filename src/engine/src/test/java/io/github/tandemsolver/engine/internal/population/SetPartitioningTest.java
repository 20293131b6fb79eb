package io.github.tandemsolver.engine.internal.population;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SetPartitioningTest {
    @Test
    void recombinesThePerfectHalvesOfTwoPoorPlans() {
        Travel line = Travel.of(Matrix.of(41, (from, to) -> Math.abs(from - to)));
        Problem.Builder builder = Problem.builder().objective(Objective.DISTANCE);
        for (int at : new int[] {0, 1, 10, 11, 29, 30, 39, 40}) {
            builder.request(Request.single(Stop.at("s" + at, at)).build())
                    .vehicle(Vehicle.builder("v" + at, line)
                            .depot(20)
                            .maxStops(2)
                            .build());
        }
        Draft draft = new Draft(new IndexedProblem(Plan.empty(builder.build())), new Effort());
        Solution goodLeft = pairs(draft, 0, 1, 2, 3, 4, 6, 5, 7);
        Solution goodRight = pairs(draft, 0, 2, 1, 3, 4, 5, 6, 7);
        RoutePool pool = new RoutePool(draft.problem, draft.effort, new SplittableRandom(0));
        pool.add(goodLeft);
        List<Tour> chosen = pool.recombine(goodRight);
        assertThat(chosen)
                .map(Tour::requests)
                .containsExactlyInAnyOrder(new int[] {0, 1}, new int[] {2, 3}, new int[] {4, 5}, new int[] {6, 7});
    }

    @Test
    void leavesOutTheRequestsThatAreWorthLeast() {
        Travel line = Travel.of(Matrix.of(41, (from, to) -> Math.abs(from - to)));
        Problem.Builder builder = Problem.builder();
        int[] priorities = {9, 9, 0, 0, 0, 0, 9, 9};
        for (int i = 0; i < priorities.length; i++) {
            builder.request(Request.single(Stop.at("s" + i, 5 * i))
                    .priority(priorities[i])
                    .build());
        }
        for (String van : List.of("a", "b")) {
            builder.vehicle(Vehicle.builder(van, line).depot(20).maxStops(2).build());
        }
        Draft draft = new Draft(new IndexedProblem(Plan.empty(builder.build())), new Effort());
        RoutePool pool = new RoutePool(draft.problem, draft.effort, new SplittableRandom(0));
        pool.add(pairs(draft, 0, 1, 4, 5));

        List<Tour> chosen = pool.recombine(pairs(draft, 2, 3, 6, 7));

        assertThat(chosen).map(Tour::requests).containsExactlyInAnyOrder(new int[] {0, 1}, new int[] {6, 7});
    }

    private static Solution pairs(Draft draft, int... requests) {
        for (int vehicle = 0; vehicle < requests.length / 2; vehicle++) {
            draft.assign(vehicle, new int[] {
                StopTable.first(requests[2 * vehicle]), StopTable.first(requests[2 * vehicle + 1])
            });
        }
        draft.commit();
        return draft.snapshot();
    }
}
