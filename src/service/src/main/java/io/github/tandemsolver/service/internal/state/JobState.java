package io.github.tandemsolver.service.internal.state;

import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.internal.replanning.QuickPlanning;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.formats.api.ReadOptions;
import io.github.tandemsolver.formats.api.Roads;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.vroom.ChangeBody;
import io.github.tandemsolver.report.internal.Convergence;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A job's problem as it is now, with its best plan. Immutable.
 *
 * @param changes how many changes have led here
 */
public record JobState(
        SolveOptions options,
        Input input,
        Instance instance,
        int changes,
        Plan plan,
        ParetoFront front,
        List<Convergence.Sample> convergence) {
    /** Reading builds matrices. More readers than cores would be no faster, and would each hold their own. */
    private static final Semaphore READERS = new Semaphore(Runtime.getRuntime().availableProcessors(), true);

    /** What the job's file gave, so that only what differs from it need be stored. */
    public record Input(Dialect dialect, Set<Request> requests, Places places, long costScale) {}

    /** Waits for its turn. */
    public static JobState read(SolveOptions options, Upload upload, @Nullable Roads roads, IntConsumer sizeCheck) {
        READERS.acquireUninterruptibly();
        try {
            return read(options, upload, Dialect.SERVICE, roads, sizeCheck);
        } finally {
            READERS.release();
        }
    }

    /** For a file that was accepted before. A change may be waiting for it, so it waits for no other. */
    public static JobState reread(SolveOptions options, byte[] file, Dialect dialect, @Nullable Roads roads) {
        return read(options, new Upload(file, null), dialect, roads, locations -> {});
    }

    private static JobState read(
            SolveOptions options, Upload upload, Dialect dialect, @Nullable Roads roads, IntConsumer sizeCheck) {
        ReadOptions reading = options.readOptions().withSizeCheck(sizeCheck);
        reading = roads == null ? reading : reading.withRoads(roads);
        byte[] vehicles = upload.vehicles();
        reading = vehicles == null ? reading : reading.withVehicles("vehicles", new ByteArrayInputStream(vehicles));
        Instance instance = Instance.read(
                options.name(),
                new ByteArrayInputStream(upload.file()),
                dialect.on(dialect.isFirstRelease() ? reading.withLenient(true) : reading));
        Contents contents = Contents.of(instance);
        Input input = new Input(
                dialect,
                Set.copyOf(contents.problem().requests()),
                contents.places(),
                contents.scales().cost());
        return new JobState(options, input, instance, 0, instance.initialPlan(), ParetoFront.EMPTY, List.of());
    }

    /** With the best plan as its initial one. */
    public Contents contents() {
        return Contents.of(instance).startingFrom(plan);
    }

    public ChangeBody.Outcome outcomeOf(Change change, IntConsumer sizeCheck) {
        return change.applyTo(contents(), Dialect.SERVICE, sizeCheck);
    }

    /** With what the change has left unserved planned in. */
    public JobState after(ChangeBody.Outcome outcome) {
        Contents changed = outcome.contents();
        return at(changed.startingFrom(QuickPlanning.after(plan, changed.initialPlan())), changes + 1);
    }

    /** As release 0.1.0 made it. */
    public JobState afterFirstRelease(Change change) {
        return at(
                change.applyTo(contents(), Dialect.FIRST_RELEASE, locations -> {})
                        .contents(),
                changes + 1);
    }

    public JobState at(Contents changed, int count) {
        return new JobState(
                options,
                input,
                changed.replacing(instance),
                count,
                changed.initialPlan(),
                ParetoFront.EMPTY,
                convergence);
    }

    public JobState with(Plan best, ParetoFront newer, List<Convergence.Sample> samples) {
        return new JobState(options, input, instance, changes, best, newer, samples);
    }

    public JobState with(ParetoFront newer) {
        return with(plan, newer, convergence);
    }

    public JobState with(Plan better, Duration elapsed) {
        Convergence latest = new Convergence(instance.units());
        latest.record(elapsed, () -> better);
        List<Convergence.Sample> samples = new ArrayList<>(convergence);
        for (Convergence.Sample sample : latest.samples()) {
            samples.removeIf(earlier -> periodOf(earlier) == periodOf(sample));
            samples.add(sample);
        }
        return with(better, front, List.copyOf(samples));
    }

    public String sol(Plan chosen) {
        return PlanFiles.toSol(instance, chosen);
    }

    /** Without the routes' lines, which take a search or a call to a server. */
    public String json(Plan chosen) {
        return json(chosen, false);
    }

    public String json(Plan chosen, boolean geometry) {
        return PlanFiles.toJson(Contents.of(instance).withGeometry(geometry).replacing(instance), chosen);
    }

    public String geoJson(Plan chosen) {
        return PlanFiles.toGeoJson(instance, chosen);
    }

    /** Whether the file has {@code options.g}. */
    public boolean asksForGeometry() {
        return Contents.of(instance).notation().hasGeometry();
    }

    private static int periodOf(Convergence.Sample sample) {
        return Convergence.period(Duration.ofMillis(Math.round(sample.seconds() * 1000)));
    }
}
