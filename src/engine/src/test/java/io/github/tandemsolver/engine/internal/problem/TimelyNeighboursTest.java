package io.github.tandemsolver.engine.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class TimelyNeighboursTest {
    @Test
    void aStopNextDoorAtAnotherHourIsFarAway() {
        Travel line = Travel.of(Matrix.of(50, (from, to) -> Math.abs(from - to)));
        IndexedProblem problem = new IndexedProblem(Plan.empty(Problem.builder()
                .vehicle(Vehicle.builder("van", line).depot(0).build())
                .request(Request.pair(
                                Stop.at("seed", 10).window(0, 60),
                                Stop.at("next door", 11).window(500, 560))
                        .build())
                .request(Request.pair(
                                Stop.at("any time", 40), Stop.at("soon", 15).window(70, 90))
                        .build())
                .build()));

        assertThat(Arrays.stream(problem.timelyNeighbours.of(0))
                        .mapToObj(stop -> problem.stops.stop(stop).id()))
                .containsExactly("seed", "soon", "any time", "next door");
    }
}
