package io.github.tandemsolver.list.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A route so long that recursion along it overflows the stack. */
class LongRouteTest {
    private static final int STOPS = 12_000;

    @ParameterizedTest
    @MethodSource(Models.BOTH)
    <S extends ModelSolution<S>> void isBuiltAndScheduledAFewTimesOnly(RoutingModel<S> model) {
        AtomicLong lookups = new AtomicLong();
        Travel line = Travel.of(Matrix.computed(STOPS + 1, STOPS, (from, to) -> {
            lookups.incrementAndGet();
            return Math.abs(from - to);
        }));
        Problem problem = Problem.builder()
                .vehicle(Vehicle.builder("van", line).depot(0).build())
                .requests(IntStream.rangeClosed(1, STOPS)
                        .mapToObj(place ->
                                Request.single(Stop.at("s" + place, place)).build())
                        .toList())
                .build();
        S given = model.solutionOf(
                Plan.of(problem, List.of(Route.of(problem.vehicles().get(0), problem.stops()))));
        lookups.set(0);

        assertThat(Models.<S>scorer(model.domainConfig()).update(given).softScore(3))
                .isEqualTo(-2 * STOPS);
        assertThat(lookups).hasValueLessThan(100L * STOPS);

        S built = Models.<S>solver(model.domainConfig().withPhases(Evolution.constructionPhase()))
                .solve(model.solutionOf(Plan.empty(problem)));
        assertThat(built.toPlan().unserved()).isEmpty();
        assertThat(built.getScore().isFeasible()).isTrue();
    }
}
