package io.github.tandemsolver.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

/** The bytes of version 2. Releases that disagree on them must differ in {@link Encoder#VERSION}. */
class FormatTest {
    private static final String PROBLEM = String.join(
            " ",
            "02 05", // version, kind
            "02 0200 00010200 0201 000300", // an asymmetric and a symmetric matrix
            "01 00 01 0101", // a travel: durations, distances, costs
            "01 0176 00 01 00 05ac02 0109 010173 0174", // a vehicle: id, travel, start, end, shift, capacity, skills,
            // type
            "8080808080808080 40 0d 0e 0f 10", // speed, costs
            "03 094d41585f53544f5053 0a 0f4d41585f54524156454c5f54494d45 0b 0c4d41585f44495354414e4345 0c", // limits
            "01 0162 11 0104 011213 010178", // a break: id, duration, load, windows, description
            "010179", // the vehicle's description
            "00 8080808080808080 10 00 00 00 00 00 00", // pay for duty, overtime, longest duty, unloading order,
            // reloads and their pins
            "02 01 0170 01 14 15 00 011617", // a pair's pickup: id, location, setup, service, by type, windows
            "00 065049434b5550 01017a", // safety margin, the kind that goes with its id, description
            "00 00", // no due time, no relations
            "0164 00 00 00 00 011819 00 0844454c4956455259 00 00 00", // its delivery
            "0103 1a 010173 1b 00 00 00", // amount, ride time, skills, priority, prize, cargo, what it is kept apart
            // from
            "00 016f 01 00 00 00 011c1d 00 0653494e474c45 00 00 00", // a single stop
            "0101 0102 00 00 00 00 00 00", // what it picks up and delivers, its release time, and the rest as above
            "08 56454849434c4553"); // the objective

    @Test
    void aProblem() throws IOException {
        byte[] packed = ProblemEncoder.encode(problem());
        assertThat(inflated(packed)).isEqualTo(bytes(PROBLEM));
        assertThat(inflated(ProblemEncoder.encode(ProblemDecoder.decode(packed))))
                .isEqualTo(bytes(PROBLEM));
    }

    @Test
    void aPlan() {
        Problem problem = problem();
        List<Stop> stops = problem.stops();
        Route route = Route.of(problem.vehicles().get(0), List.of(stops.get(2), stops.get(0), stops.get(1)));
        assertThat(PlanCodec.encode(Plan.of(problem, List.of(route.withPinned(1)))))
                .isEqualTo(bytes("02 06 01 00 03020001 01"));
    }

    @Test
    void theKinds() {
        assertThat(Stream.of(Kind.values()).map(kind -> kind.code + " " + kind))
                .containsExactly(
                        "1 START",
                        "2 TRADE",
                        "3 STOP",
                        "4 RUN",
                        "5 PROBLEM",
                        "6 PLAN",
                        "7 DONE",
                        "8 UNKNOWN_SEARCH",
                        "9 REFUSED");
    }

    private static Problem problem() {
        Matrix symmetric = Matrix.of(new long[][] {{0, 3}, {3, 0}});
        Travel travel = Travel.of(Matrix.of(new long[][] {{0, 1}, {2, 0}}))
                .withDistances(symmetric)
                .withCosts(symmetric);
        Break rest = Break.lasting("b", 17)
                .maxLoad(4)
                .window(18, 19)
                .description("x")
                .build();
        Stop.Builder pickup =
                Stop.at("p", 1).setup(20).service(21).window(22, 23).description("z");
        return Problem.builder()
                .vehicle(Vehicle.builder("v", travel)
                        .start(0)
                        .shift(5, 300)
                        .capacity(9)
                        .skills("s")
                        .type("t")
                        .speedFactor(2)
                        .maxStops(10)
                        .maxTravelTime(11)
                        .maxDistance(12)
                        .fixedCost(13)
                        .costPerTravelTime(14)
                        .costPerDistance(15)
                        .costPerWorkTime(16)
                        .addBreak(rest)
                        .description("y")
                        .build())
                .request(Request.pair(pickup, Stop.at("d", 0).window(24, 25))
                        .amount(3)
                        .maxRideTime(26)
                        .skills("s")
                        .priority(27)
                        .build())
                .request(Request.single(Stop.at("o", 1).window(28, 29))
                        .picksUp(1)
                        .delivers(2)
                        .build())
                .build();
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    private static byte[] inflated(byte[] packed) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        }
    }
}
