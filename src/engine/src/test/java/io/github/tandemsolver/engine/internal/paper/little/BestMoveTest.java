package io.github.tandemsolver.engine.internal.paper.little;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.operator.Named;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BestMoveTest {
    private static final List<Moves> NEIGHBOURHOODS =
            List.of(new Swaps(), Displacements.INSERTION, Displacements.FIXED, new TwoOpt(), new ThreeOpt());

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void makesTheMoveThatPricingEachFromScratchFinds(boolean blocked) {
        int improved = 0;
        for (int seed = 0; seed < 8; seed++) {
            for (Moves moves : NEIGHBOURHOODS) {
                OperatorContext context = tangledRoute(seed, 12, seed % 3);
                DraftRoute route = context.draft.route(0);
                long before = route.cost();
                long least = leastCost(context, moves, blocked);
                improved += new BestMove(moves, blocked).improve(context, 0) ? 1 : 0;
                assertThat(route.cost()).isEqualTo(Math.min(before, least));
            }
        }
        assertThat(improved).isGreaterThan(20);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLongRouteGetsAMoveInEachStretch(boolean blocked) {
        OperatorContext context = tangledRoute(0, 300, 2);
        int[] before = context.draft.route(0).stops();
        assertThat(new BestMove(new Swaps(), blocked).improve(context, 0)).isTrue();
        int[] after = context.draft.route(0).stops();
        assertThat(after).containsExactlyInAnyOrder(before).startsWith(before[0], before[1]);
        assertThat(Arrays.equals(before, 0, 150, after, 0, 150)).isFalse();
        assertThat(Arrays.equals(before, 150, 300, after, 150, 300)).isFalse();
        assertThat(context.finish().toPlan().violations()).isEmpty();
    }

    @Test
    void thereAreSixteenOperators() {
        assertThat(new LittleOperators().routeImprovers)
                .extracting(Named::name)
                .hasSize(16)
                .doesNotHaveDuplicates();
    }

    private static long leastCost(OperatorContext context, Moves moves, boolean blocked) {
        DraftRoute route = context.draft.route(0);
        int pinned = route.kind.pinned;
        Stretch stretch = blocked
                ? new BlockedStretch(context.problem, route, pinned, route.size())
                : new PlainStretch(context.problem, route, pinned, route.size());
        LongStream.Builder costs = LongStream.builder();
        moves.propose(stretch, context.random, move -> {
            int[] stops = IntStream.concat(
                            IntStream.range(0, pinned),
                            Arrays.stream(stretch.positionsAfter(move)).map(position -> pinned + position))
                    .map(index -> route.stopAt(index + 1))
                    .toArray();
            Plan plan = Plan.of(context.problem.source, List.of(context.problem.toRoute(0, stops)));
            costs.add(plan.violations().isEmpty() ? plan.distance() : Long.MAX_VALUE);
        });
        return costs.build().min().orElseThrow();
    }

    /** Pairs and single stops in random order, on an asymmetric matrix. */
    private static OperatorContext tangledRoute(long seed, int size, int pinned) {
        RandomGenerator random = new SplittableRandom(seed);
        Travel travel = Travel.of(Matrix.of(size + 1, (from, to) -> from == to ? 0 : 1 + random.nextInt(99)));
        Vehicle vehicle = Vehicle.builder("van", travel)
                .start(0)
                .end(seed % 2 == 0 ? 0 : Vehicle.ANYWHERE)
                .build();
        Problem.Builder problem = Problem.builder().vehicle(vehicle);
        List<Stop> stops = new ArrayList<>();
        while (stops.size() < size) {
            int place = stops.size() + 1;
            Stop.Builder first = Stop.at("p" + place, place);
            Request request = (place % 3 == 0
                            ? Request.single(first)
                            : Request.pair(first, Stop.at("d" + place, place + 1)))
                    .build();
            problem.request(request);
            int index = -1;
            for (Stop stop : request.stops()) {
                index = random.nextInt(index + 1, stops.size() + 1);
                stops.add(index, stop);
            }
        }
        Plan plan = Plan.of(problem.build(), List.of(Route.of(vehicle, stops).withPinned(pinned)));
        OperatorContext context = Street.context(plan, seed);
        Repairs.salvage(context.draft, plan);
        return context;
    }
}
