package io.github.tandemsolver.service.internal.job;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.github.tandemsolver.formats.internal.vroom.ChangeBody;
import io.github.tandemsolver.service.internal.Refusal;
import io.github.tandemsolver.service.internal.ServiceConfig;
import io.github.tandemsolver.service.internal.state.Change;
import io.github.tandemsolver.service.internal.state.JobState;
import io.github.tandemsolver.service.internal.state.Preview;
import io.github.tandemsolver.service.internal.state.RoadSource;
import io.github.tandemsolver.service.internal.state.SolveOptions;
import io.github.tandemsolver.service.internal.state.Status;
import io.github.tandemsolver.service.internal.state.Upload;
import io.github.tandemsolver.service.internal.store.Database;
import io.github.tandemsolver.service.internal.store.JobReports;
import io.github.tandemsolver.service.internal.store.JobStore;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.logging.Logger;

/** Accepts jobs and changes, and gives each job its turn at a solver. */
@Singleton
public final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);
    private static final String REFUSED = "tandem.jobs.refused";
    private static final int LOCKS = 1024;
    private static final int LARGEST_CHANGE = 4 << 20;
    private static final long PATIENCE_SECONDS = 30;

    private final JobStore store;
    private final JobReports reports;
    private final Solvers solvers;
    private final RoadSource roads;
    private final ServiceConfig settings;
    private final MeterRegistry meters;

    private final ExecutorService workers;
    private final Map<String, Job> unfinished = new ConcurrentHashMap<>();
    /** The unfinished jobs, and those that are being read. */
    private final AtomicInteger admitted = new AtomicInteger();

    private final List<Object> locks = Stream.generate(Object::new).limit(LOCKS).toList();

    public record Accepted(
            String id,
            List<String> warnings,
            @JsonIgnore @Schema(hidden = true) boolean asksForGeometry) {}

    /** The job's state right after a change, and what was assumed or left unused in reading it. */
    public record Changed(@JsonUnwrapped JobReports.State state, List<String> warnings) {}

    Dispatcher(
            JobStore store,
            JobReports reports,
            Solvers solvers,
            RoadSource roads,
            ServiceConfig settings,
            MeterRegistry meters) {
        this.store = store;
        this.reports = reports;
        this.solvers = solvers;
        this.roads = roads;
        this.settings = settings;
        this.meters = meters;

        workers = Executors.newFixedThreadPool(solvers.count());
        Gauge.builder("tandem.jobs.solving", () -> count(true)).register(meters);
        Gauge.builder("tandem.jobs.queued", () -> count(false)).register(meters);
        // Prometheus sees no increase in a counter that appears with its first count.
        meters.counter(REFUSED);
        Stream.of(Status.values()).filter(Status::hasEnded).forEach(this::ended);
    }

    /** Queues the stored jobs that a restart, or a fault of the database, has left without a solver. */
    void resume() {
        for (String id : store.unfinished()) {
            synchronized (lockOf(id)) {
                if (isLeftBehind(id)) {
                    store.saveStatus(id, Status.QUEUED);
                    admitted.incrementAndGet();
                    enqueue(id, false);
                }
            }
        }
    }

    void suspend(@Observes ShutdownEvent event) throws InterruptedException {
        // The waiting ones first, or each would start as the one before it leaves. No interrupts: they close H2's file.
        workers.shutdown();
        unfinished.values().stream().filter(job -> job.state().isEmpty()).forEach(Dispatcher::suspend);
        unfinished.values().forEach(Dispatcher::suspend);
        if (!workers.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            LOG.warn("A solver did not stop in time. Its job resumes from the plan that was stored last.");
        }
    }

    /** Ends all solving without a further write. */
    void abandonAll() {
        workers.shutdown();
        unfinished.forEach((id, job) -> {
            synchronized (lockOf(id)) {
                job.abandon();
            }
        });
    }

    /** Stopping early is for a caller who waits, so it is not stored: a job that is resumed gets its whole time. */
    public Accepted submit(SolveOptions options, Upload upload, boolean stopsWhenConverged) {
        return withPlaceInQueue(() -> {
            // A speed asks for straight lines, as it does on a service without roads.
            JobState read = JobState.read(
                    options, upload, options.speed() == null ? roads.forNewJob() : null, this::checkLocations);
            String id = UUID.randomUUID().toString();
            synchronized (lockOf(id)) {
                store.add(id, read, upload.file());
                enqueue(id, stopsWhenConverged);
            }
            return new Accepted(id, read.instance().warnings(), read.asksForGeometry());
        });
    }

    /** Plans the change in, and stores it. A job that had ended is queued again, however full the queue is. */
    public Changed change(String id, Change change) {
        synchronized (lockOf(id)) {
            JobState before = state(id);
            if (before.changes() >= settings.maxChanges()) {
                throw new Refusal(
                        413,
                        "The route plan has had the limit of %d changes.\nMaybe submit the rest of its day as a new one, or raise tandem.service.max-changes."
                                .formatted(settings.maxChanges()));
            }
            ChangeBody.Outcome outcome = outcomeOf(before, change);
            JobState changed = before.after(outcome);
            Job job = unfinished.get(id);
            try {
                store.addChange(id, change, before, changed, solvers.scoreOf(changed.plan()), job == null);
            } catch (Database.Fault fault) {
                // It may have been stored all the same, and the job must not write a plan from before it.
                Optional.ofNullable(job).ifPresent(Job::abandon);
                throw fault;
            }
            if (job == null) {
                admitted.incrementAndGet();
                enqueue(id, false);
            } else {
                job.changeTo(changed);
            }
            return new Changed(reports.state(id), outcome.warnings());
        }
    }

    /** What the change would do. Stores nothing. */
    public Object preview(String id, Change change) {
        JobState before;
        synchronized (lockOf(id)) {
            before = state(id);
            store.keepAtHand(id, before);
        }
        return Preview.of(before, outcomeOf(before, change));
    }

    private ChangeBody.Outcome outcomeOf(JobState before, Change change) {
        if (change.body().length > LARGEST_CHANGE) {
            throw new Refusal(
                    413,
                    "The body of a change must be at most %d bytes.\nMaybe send fewer steps or vehicles at a time."
                            .formatted(LARGEST_CHANGE));
        }
        return before.outcomeOf(change, this::checkLocations);
    }

    public JobReports.State stop(String id) {
        Job job;
        synchronized (lockOf(id)) {
            job = unfinished.get(id);
            if (isLeftBehind(id)) {
                store.saveStatus(id, Status.STOPPED);
            }
        }
        if (job != null) {
            job.leave(Status.STOPPED)
                    .copy()
                    .completeOnTimeout(Status.SOLVING, PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .join();
        }
        return reports.state(id);
    }

    /** Completes when the job is neither queued nor solved here. After a fault of the database it may be resumed later. */
    public CompletableFuture<?> whenIdle(String id) {
        return Optional.ofNullable(unfinished.get(id))
                .map(Job::end)
                .orElse(CompletableFuture.completedFuture(Status.FINISHED));
    }

    public JobState state(String id) {
        synchronized (lockOf(id)) {
            return Optional.ofNullable(unfinished.get(id)).flatMap(Job::state).orElseGet(() -> store.load(id));
        }
    }

    private void checkLocations(int count) {
        if (count > settings.maxLocations()) {
            throw new Refusal(
                    413,
                    "The problem must have at most %d locations.\nMaybe split it, or raise tandem.service.max-locations."
                            .formatted(settings.maxLocations()));
        }
    }

    private boolean isLeftBehind(String id) {
        return !unfinished.containsKey(id) && !reports.progress(id).status().hasEnded();
    }

    /** The work must queue a job, or fail. */
    private <T> T withPlaceInQueue(Supplier<T> work) {
        try {
            if (admitted.incrementAndGet() - solvers.count() > settings.queueLength()) {
                meters.counter(REFUSED).increment();
                throw new Refusal(
                        429, "The queue is full (%d jobs).\nMaybe try again later.".formatted(settings.queueLength()));
            }
            return work.get();
        } catch (RuntimeException | Error e) {
            admitted.decrementAndGet();
            throw e;
        }
    }

    private void enqueue(String id, boolean stopsWhenConverged) {
        Job job = new Job(id, stopsWhenConverged, lockOf(id), store, solvers, status -> {
            unfinished.remove(id);
            admitted.decrementAndGet();
            if (status.hasEnded()) {
                ended(status).increment();
            }
        });
        unfinished.put(id, job);
        if (!workers.isShutdown()) {
            workers.execute(job::solve);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The caller waits for the workers instead.
    private static void suspend(Job job) {
        job.leave(Status.QUEUED);
    }

    private Counter ended(Status status) {
        return meters.counter("tandem.jobs.ended", "status", status.label());
    }

    private long count(boolean solving) {
        return unfinished.values().stream()
                .filter(job -> job.state().isPresent() == solving)
                .count();
    }

    private Object lockOf(String id) {
        return locks.get(Math.floorMod(id.hashCode(), LOCKS));
    }
}
