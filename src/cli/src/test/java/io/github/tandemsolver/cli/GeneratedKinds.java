package io.github.tandemsolver.cli;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.testing.RandomProblems;
import java.util.Random;
import java.util.function.UnaryOperator;

/** A seeded problem of each kind that people solve, on a square of 1,000 by 1,000. */
final class GeneratedKinds {
    private final Random random = new Random(1);
    private final Problem.Builder problem = Problem.builder().objective(Objective.COST);
    private final int stops;
    private final Travel travel;

    private GeneratedKinds(int stops) {
        this.stops = stops;
        int[] x = random.ints(stops + 1, 0, 1000).toArray();
        int[] y = random.ints(stops + 1, 0, 1000).toArray();
        travel = Travel.of(Matrix.of(stops + 1, (a, b) -> Math.round(StrictMath.hypot(x[a] - x[b], y[a] - y[b]))));
    }

    static Problem of(String kind) {
        return switch (kind) {
            case "tour" -> new GeneratedKinds(200).fleet(1, van -> van).jobs(false, job -> job);
            case "capacities" ->
                new GeneratedKinds(120).fleet(20, van -> van.capacity(200)).deliveries(false);
            case "windows" ->
                new GeneratedKinds(120)
                        .fleet(30, van -> van.capacity(300).shift(0, 7000))
                        .deliveries(true);
            case "mixed fleet" ->
                new GeneratedKinds(100)
                        .fleet(12, van -> van.capacity(90).fixedCost(200))
                        .fleet(3, truck -> truck.capacity(350).fixedCost(900).costPerTravelTime(2))
                        .deliveries(false);
            case "overbooked" ->
                new GeneratedKinds(100)
                        .fleet(4, van -> van.capacity(250).shift(0, 7000))
                        .deliveries(true);
            case "returns" -> {
                GeneratedKinds day = new GeneratedKinds(100)
                        .fleet(20, van -> van.capacity(200).shift(0, 7000));
                yield day.jobs(true, job -> job.delivers(day.size()).picksUp(day.size()));
            }
            case "breaks" ->
                new GeneratedKinds(60)
                        .fleet(
                                12,
                                van -> van.capacity(300)
                                        .shift(0, 7000)
                                        .maxTravelTime(3000)
                                        .addBreak(Break.lasting("lunch", 300)
                                                .window(3000, 3600)
                                                .build()))
                        .deliveries(true);
            case "pairs" -> RandomProblems.plain(1, 60, 0);
            default -> throw new IllegalArgumentException(kind);
        };
    }

    private GeneratedKinds fleet(int count, UnaryOperator<Vehicle.Builder> kind) {
        for (int i = 0; i < count; i++) {
            problem.vehicle(
                    kind.apply(Vehicle.builder("v" + random.nextInt(), travel).depot(0))
                            .build());
        }
        return this;
    }

    private Problem deliveries(boolean hasWindows) {
        return jobs(hasWindows, job -> job.delivers(size()));
    }

    private Problem jobs(boolean hasWindows, UnaryOperator<Request.Builder> cargo) {
        for (int place = 1; place <= stops; place++) {
            Stop.Builder stop = Stop.at("s" + place, place);
            if (hasWindows) {
                int open = 1000 + random.nextInt(4000);
                stop.window(open, open + 600).service(50);
            }
            problem.request(cargo.apply(Request.single(stop)).build());
        }
        return problem.build();
    }

    private long size() {
        return 1L + random.nextInt(30);
    }
}
