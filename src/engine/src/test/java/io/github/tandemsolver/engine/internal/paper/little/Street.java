package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small problem on one street, with the depot at 0. Requests are letters from A: the capital is the pickup or single
 * stop, and the small letter the delivery. A route is a word.
 */
final class Street {
    final OperatorContext context;

    /** Each request is the house number of its single stop, or those of its pickup and delivery. */
    Street(long seed, int vehicles, int maxStops, int[]... requests) {
        Travel travel = Travel.of(Matrix.of(100, (from, to) -> Math.abs(from - to)));
        Problem.Builder problem = Problem.builder();
        for (int i = 0; i < vehicles; i++) {
            problem.vehicle(
                    Vehicle.builder("v" + i, travel).depot(0).maxStops(maxStops).build());
        }
        for (int i = 0; i < requests.length; i++) {
            Stop.Builder first = Stop.at("p" + i, requests[i][0]);
            problem.request((requests[i].length == 1
                            ? Request.single(first)
                            : Request.pair(first, Stop.at("d" + i, requests[i][1])))
                    .build());
        }
        context = context(Plan.empty(problem.build()), seed);
    }

    /** Neighbouring pairs, and a vehicle for each. */
    static Street ofPairs(long seed, int pairs) {
        return new Street(
                seed,
                pairs,
                100,
                IntStream.range(0, pairs)
                        .mapToObj(i -> new int[] {10 * i + 5, 10 * i + 9})
                        .toArray(int[][]::new));
    }

    static Street ofSingles(long seed, int vehicles, int maxStops, int... houses) {
        return new Street(
                seed,
                vehicles,
                maxStops,
                Arrays.stream(houses).mapToObj(house -> new int[] {house}).toArray(int[][]::new));
    }

    static OperatorContext context(Plan start, long seed) {
        Effort effort = new Effort();
        return new OperatorContext(
                Repairs.salvage(new Draft(new IndexedProblem(start), effort), start),
                effort,
                new SplittableRandom(seed));
    }

    static String word(int[] stops) {
        return Arrays.stream(stops)
                .mapToObj(stop ->
                        Character.toString((StopTable.isDelivery(stop) ? 'a' : 'A') + StopTable.requestOf(stop)))
                .collect(Collectors.joining());
    }

    /** Makes the draft this plan. */
    Solution plan(String... routes) {
        context.draft.load(context.pinned);
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            context.draft.assign(
                    vehicle,
                    routes[vehicle]
                            .chars()
                            .map(letter -> letter >= 'a' ? 2 * (letter - 'a') + 1 : 2 * (letter - 'A'))
                            .toArray());
        }
        return context.finish();
    }

    List<String> routes() {
        return context.finish().tours().stream().map(tour -> word(tour.stops())).toList();
    }

    /** Which requests share a vehicle, such as {@code "AB C"}. */
    String groups() {
        return routes().stream()
                .map(route -> route.chars()
                        .filter(Character::isUpperCase)
                        .sorted()
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
