package io.github.tandemsolver.microbenchmarks;

import static java.util.stream.Collectors.joining;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.annealing.Annealer;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Effort;
import io.github.tandemsolver.formats.api.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How the time of an iteration grows with the problem: parcels at random places in a city, 25 to a van. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(2)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class AnnealingBenchmark {
    /** In mean legs, as in the middle of a long run. */
    private static final double HEAT = 0.3;

    @Param({"1000", "10000"})
    public int parcels;

    private final RandomGenerator random = new SplittableRandom(0);
    private Annealer annealer;
    private double temperature;

    @Setup
    public void construct() throws IOException {
        Path file = Files.writeString(Files.createTempFile("parcels", ".json"), city());
        Plan empty = Plan.empty(Instance.read(file).problem());
        Files.delete(file);
        Solution start = Construction.complete(empty, random);
        annealer = new Annealer(start, new Effort(), random);
        annealer.stopFavouringNewRoutes();
        temperature = HEAT * start.meanLegCost();
    }

    @Benchmark
    public void iterate() {
        annealer.step(temperature);
    }

    private String city() {
        String vans = IntStream.range(0, parcels / 20)
                .mapToObj("{\"id\": %s, \"start\": [5, 50], \"end\": [5, 50], \"capacity\": [25]}"::formatted)
                .collect(joining(","));
        String jobs = IntStream.range(0, parcels)
                .mapToObj(id -> "{\"id\": %s, \"location\": [%s, %s], \"delivery\": [1]}"
                        .formatted(id, random.nextDouble(4.85, 5.15), random.nextDouble(49.9, 50.1)))
                .collect(joining(","));
        return "{\"vehicles\": [%s], \"jobs\": [%s]}".formatted(vans, jobs);
    }
}
