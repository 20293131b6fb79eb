package io.github.tandemsolver.electric.testing;

import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricRequest;
import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Travel;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Seeded problems for property tests. */
public final class RandomElectric {
    private RandomElectric() {}

    /** On city blocks around the depot, with every limit at random. Some requests may fit nowhere. */
    public static ElectricProblem metric(long seed, int requests) {
        RandomGenerator random = new SplittableRandom(seed);
        int size = 1 + 2 * requests;
        int[] x = random.ints(size, -20, 21).toArray();
        int[] y = random.ints(size, 1, 21)
                .map(far -> random.nextBoolean() ? far : -far)
                .toArray();
        x[0] = 0;
        y[0] = 0;
        Matrix blocks = Matrix.of(size, (a, b) -> Math.abs(x[a] - x[b]) + Math.abs(y[a] - y[b]));
        return on(Travel.of(blocks), requests, random);
    }

    /** On asymmetric matrices that break the triangle inequality. */
    public static ElectricProblem wild(long seed, int requests) {
        RandomGenerator random = new SplittableRandom(seed);
        Matrix.Entries legs = (from, to) -> from == to ? 0 : 1 + random.nextInt(random.nextInt(6) == 0 ? 80 : 25);
        int size = 1 + 2 * requests;
        return on(Travel.of(Matrix.of(size, legs)).withDistances(Matrix.of(size, legs)), requests, random);
    }

    private static ElectricProblem on(Travel travel, int requests, RandomGenerator random) {
        int vehicles = 1 + random.nextInt(1 + requests / 3);
        int day = 120 + 90 * requests / vehicles;
        ElectricProblem.Builder problem = ElectricProblem.builder(travel)
                .vehicles(vehicles)
                .capacity(2 + random.nextInt(4))
                .range(70 + random.nextInt(90))
                .rechargeTimePerDistance(random.nextInt(4) / 4.0)
                .drivingLimit(random.nextBoolean() ? ElectricProblem.NO_LIMIT : day / 3 + random.nextInt(day / 2));
        for (int i = 0; i < requests; i++) {
            long deadline = random.nextBoolean() ? ElectricProblem.NO_LIMIT : 50 + random.nextInt(day);
            problem.request(ElectricRequest.of("r" + i, 1 + i, 1 + requests + i)
                    .withAmount(1 + random.nextInt(2))
                    .withDeadline(deadline));
        }
        return problem.build();
    }
}
