package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An operator context on a small problem, whose plans are written as the papers write them: by request, counted from one. */
public final class Sketch {
    /** In place of an insertion, it lays bare what an operator did before. */
    public static final PlanOperator NO_INSERTION = context -> {};

    public final OperatorContext context;

    public Sketch(Problem problem, long seed) {
        Effort effort = new Effort();
        Solution empty = new Draft(new IndexedProblem(Plan.empty(problem)), effort).snapshot();
        context = new OperatorContext(empty, effort, new SplittableRandom(seed));
    }

    /** Single stops on a line through the depot, and for each a vehicle that can serve so many. */
    public static Problem singles(int maxStops, int... positions) {
        return onLine(maxStops, positions, i -> Request.single(Stop.at("s" + i, i)));
    }

    /** As {@link #singles}, with a pickup and its delivery at each position. */
    public static Problem pairs(int maxStops, int... positions) {
        return onLine(maxStops, positions, i -> Request.pair(Stop.at("p" + i, i), Stop.at("d" + i, i)));
    }

    /** Request {@code i} may use location {@code i}, which lies at {@code positions[i - 1]}. */
    public static Problem onLine(int maxStops, int[] positions, IntFunction<Request.Builder> request) {
        int[] x = IntStream.concat(IntStream.of(0), Arrays.stream(positions)).toArray();
        Travel travel = Travel.of(Matrix.of(x.length, (from, to) -> Math.abs(x[from] - x[to])));
        Problem.Builder problem = Problem.builder();
        for (int i = 1; i < x.length; i++) {
            problem.vehicle(
                    Vehicle.builder("v" + i, travel).depot(0).maxStops(maxStops).build());
            problem.request(request.apply(i).build());
        }
        return problem.build();
    }

    /** Reads routes such as {@code "1 2 2 1 | 3 3"}, and leaves the plan in the draft. */
    public Solution plan(String routes) {
        context.draft.load(context.pinned);
        Iterator<String> each = Pattern.compile(" \\| ").splitAsStream(routes).iterator();
        for (int vehicle = 0; each.hasNext(); vehicle++) {
            context.draft.assign(vehicle, stops(each.next()));
        }
        return context.finish();
    }

    /** A request's first mention is its pickup. */
    public static int[] stops(String route) {
        Set<String> seen = new HashSet<>();
        return Pattern.compile(" ")
                .splitAsStream(route)
                .mapToInt(code -> StopTable.first(Integer.parseInt(code) - 1) + (seen.add(code) ? 0 : 1))
                .toArray();
    }

    public List<String> cross(CrossoverOperator crossover, String mother, String father) {
        Solution second = plan(father);
        crossover.cross(context, plan(mother), second);
        return routes();
    }

    public List<String> mutate(PlanOperator mutation, String routes) {
        plan(routes);
        mutation.apply(context);
        return routes();
    }

    /** The draft's routes, in the order of their text. */
    public List<String> routes() {
        return context.finish().tours().stream()
                .map(tour -> Arrays.stream(tour.stops())
                        .mapToObj(stop -> Integer.toString(StopTable.requestOf(stop) + 1))
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    /** Every plan that an edit gives over many seeds, written as for {@link #plan}. */
    public static Set<String> outcomes(Problem problem, Function<Sketch, List<String>> edit) {
        return IntStream.range(0, 100)
                .mapToObj(seed -> String.join(" | ", edit.apply(new Sketch(problem, seed))))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
