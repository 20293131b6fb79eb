package io.github.tandemsolver.engine.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.testing.Oracle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class UnservableReasonsTest {
    /** The direct way to location 2 takes 50; by way of location 1 it takes 2. */
    private static final Travel SHORTCUT = Travel.of(Matrix.of(3, (from, to) -> from == 0 && to == 2 ? 50 : 1));

    @Test
    void namesTheCause() {
        assertThat(why(Request.single(Stop.at("a", 1)).skills("crane"))).contains("no vehicle has its skills");
        assertThat(why(Request.single(Stop.at("a", 1)).picksUp(6)).orElseThrow())
                .contains("capacity");
        assertThat(why(Request.single(Stop.at("a", 1).window(0, 0))).orElseThrow())
                .contains("time windows");
        assertThat(why(Request.single(Stop.at("a", 1).service(20))).orElseThrow())
                .contains("shift ends");
        assertThat(why(Request.pair(Stop.at("p", 1), Stop.at("d", 2)).maxRideTime(0))
                        .orElseThrow())
                .contains("ride time");
    }

    @Test
    void allowsForAWayRoundOtherStops() {
        assertThat(why(Request.single(Stop.at("a", 2).window(0, 2)))).isEmpty();
        assertThat(why(Request.single(Stop.at("a", 2).window(0, 1)))).isPresent();
    }

    @Test
    void neverCondemnsARequestThatSomeValidRouteServes() {
        int condemned = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem problem = RandomProblems.any(seed, 6, 2);
            UnservableReasons reasons = new UnservableReasons(problem);
            List<Request> never = problem.requests().stream()
                    .filter(request -> reasons.whyNever(request).isPresent())
                    .toList();
            condemned += never.size();
            RandomGenerator random = new SplittableRandom(seed);
            for (int attempt = 0; attempt < 100 && !never.isEmpty(); attempt++) {
                for (Route route : RandomProblems.anyPlan(problem, random).routes()) {
                    if (route.stops().stream().anyMatch(stop -> never.contains(stop.request()))) {
                        assertThat(Oracle.isValid(route.vehicle(), route.stops()))
                                .as("seed %d", seed)
                                .isFalse();
                    }
                }
            }
        }
        assertThat(condemned).isGreaterThan(100);
    }

    private static Optional<String> why(Request.Builder builder) {
        Request request = builder.build();
        Problem problem = Problem.builder()
                .vehicle(Vehicle.builder("van", SHORTCUT)
                        .depot(0)
                        .capacity(5)
                        .shift(0, 10)
                        .build())
                .request(Request.single(Stop.at("other", 1)).build())
                .request(request)
                .build();
        return new UnservableReasons(problem).whyNever(request);
    }
}
