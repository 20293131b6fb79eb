package io.github.tandemsolver.engine.internal.paper.phan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The paper's running example on a straight street: request i is picked up at i and delivered at i + 6, for i from 1 to 6.
 * A stop's name is its place, and the depot is at 0.
 */
final class Street {
    static final Travel TRAVEL = Travel.of(Matrix.of(13, (from, to) -> Math.abs(from - to)));

    final OperatorContext context;

    Street(int seed) {
        this(seed, 6, stop -> Stop.at(String.valueOf(stop), stop));
    }

    Street(int seed, int vehicles, IntFunction<Stop.Builder> stops) {
        Problem.Builder problem = Problem.builder();
        for (int i = 1; i <= vehicles; i++) {
            problem.vehicle(
                    Vehicle.builder("v" + i, TRAVEL).depot(0).shift(0, 1000).build());
        }
        for (int i = 1; i <= 6; i++) {
            problem.request(Request.pair(stops.apply(i), stops.apply(i + 6)).build());
        }
        Effort effort = new Effort();
        Draft draft = new Draft(new IndexedProblem(Plan.empty(problem.build())), effort);
        context = new OperatorContext(draft.snapshot(), effort, new SplittableRandom(seed));
    }

    /** Loads routes such as {@code "1 7 | 2 3 8 9"}. */
    Solution load(String routes) {
        context.draft.load(context.pinned);
        int vehicle = 0;
        for (String route : routes.isEmpty() ? new String[0] : routes.split(" \\| ", -1)) {
            context.draft.assign(
                    vehicle++,
                    Stream.of(route.split(" ", -1))
                            .mapToInt(Integer::parseInt)
                            .map(stop -> stop <= 6 ? StopTable.first(stop - 1) : context.problem.stops.last(stop - 7))
                            .toArray());
        }
        assertThat(context.draft.totals().brokenRoutes()).isZero();
        return context.finish();
    }

    /** The draft as {@link #load} reads it, with the routes sorted as text. */
    String routes() {
        return context.finish().toPlan().routes().stream()
                .map(route -> route.stops().stream().map(Stop::id).collect(Collectors.joining(" ")))
                .sorted()
                .collect(Collectors.joining(" | "));
    }

    /** What each of many runs of the operator makes of the routes. */
    List<String> outcomes(String routes, PlanOperator operator) {
        List<String> outcomes = new ArrayList<>();
        for (int run = 0; run < 400; run++) {
            load(routes);
            operator.apply(context);
            outcomes.add(routes());
        }
        return outcomes;
    }
}
