package io.github.tandemsolver.service.internal.state;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.report.internal.Convergence;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * A job's problem as it is now, with its best plan. Immutable.
 *
 * @param changes how many changes have led here
 */
public record JobState(
        SolveOptions options,
        Instance instance,
        int changes,
        Plan plan,
        ParetoFront front,
        List<Convergence.Sample> convergence) {
    /** Reading builds matrices. More readers than cores would be no faster, and would each hold their own. */
    private static final Semaphore READERS = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    public static JobState read(SolveOptions options, byte[] input) {
        return read(options, input, locations -> {});
    }

    public static JobState read(SolveOptions options, byte[] input, IntConsumer sizeCheck) {
        Instance instance = inTurn(() -> Instance.read(
                options.name(),
                new ByteArrayInputStream(input),
                options.readOptions().withSizeCheck(sizeCheck)));
        return new JobState(options, instance, 0, instance.initialPlan(), ParetoFront.EMPTY, List.of());
    }

    public JobState after(Change change) {
        Instance changed = inTurn(() -> change.applyTo(instance, plan));
        return new JobState(options, changed, changes + 1, changed.initialPlan(), ParetoFront.EMPTY, convergence);
    }

    public JobState with(ParetoFront newer) {
        return new JobState(options, instance, changes, plan, newer, convergence);
    }

    public JobState with(Plan better, Duration elapsed) {
        Convergence latest = new Convergence(instance.units());
        latest.record(elapsed, () -> better);
        List<Convergence.Sample> samples = new ArrayList<>(convergence);
        for (Convergence.Sample sample : latest.samples()) {
            samples.removeIf(earlier -> periodOf(earlier) == periodOf(sample));
            samples.add(sample);
        }
        return new JobState(options, instance, changes, better, front, List.copyOf(samples));
    }

    /** The rows of the largest matrix. */
    public int locations() {
        return plan.problem().vehicles().stream()
                .mapToInt(vehicle -> vehicle.travel().durations().size())
                .max()
                .orElse(0);
    }

    public String sol(Plan chosen) {
        return PlanFiles.toSol(instance, chosen);
    }

    public String json(Plan chosen) {
        return PlanFiles.toJson(instance, chosen);
    }

    private static Instance inTurn(Supplier<Instance> reading) {
        READERS.acquireUninterruptibly();
        try {
            return reading.get();
        } finally {
            READERS.release();
        }
    }

    private static int periodOf(Convergence.Sample sample) {
        return Convergence.period(Duration.ofMillis(Math.round(sample.seconds() * 1000)));
    }
}
