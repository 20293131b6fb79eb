package io.github.tandemsolver.quarkus.deployment.internal;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;

final class Samples {
    private Samples() {}

    /** Places on a line, ten apart. One van serves two requests in a distance of 80; the third is too heavy. */
    static Problem line() {
        Travel roads = Travel.of(Matrix.of(5, (from, to) -> 10L * Math.abs(from - to)));
        return Problem.builder()
                .vehicle(Vehicle.builder("van", roads).depot(0).capacity(4).build())
                .request(
                        Request.pair(Stop.at("a", 1).service(2), Stop.at("b", 2).window(0, 25))
                                .amount(3)
                                .build())
                .request(
                        Request.pair(Stop.at("c", 3), Stop.at("d", 4)).amount(2).build())
                .request(Request.single(Stop.at("piano", 1)).delivers(9).build())
                .build();
    }

    static MoveIteratorFactoryConfig movesOf(Object phase) {
        return (MoveIteratorFactoryConfig) ((LocalSearchPhaseConfig) phase).getMoveSelectorConfig();
    }
}
