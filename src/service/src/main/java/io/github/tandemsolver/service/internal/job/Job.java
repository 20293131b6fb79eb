package io.github.tandemsolver.service.internal.job;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.service.internal.state.JobState;
import io.github.tandemsolver.service.internal.state.Status;
import io.github.tandemsolver.service.internal.store.Database;
import io.github.tandemsolver.service.internal.store.JobStore;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A job from when it is queued until it ends. It holds its problem only while it is solved.
 *
 * <p>A change ends the search and starts another from the changed plan. Timefold would restart its phases anyway, and this
 * way no plan from before a change can be taken for one from after it.
 */
final class Job {
    private static final Logger LOG = Logger.getLogger(Job.class);
    private static final Duration CLOCK_PERIOD = Duration.ofSeconds(1);

    private final String id;
    private final boolean stopsWhenConverged;
    private final Object lock;
    private final JobStore store;
    private final Solvers solvers;
    private final Consumer<Status> onEnd;
    private final Semaphore news = new Semaphore(0);
    private final CompletableFuture<Status> end = new CompletableFuture<>();
    private final SavePace pace = new SavePace();

    private volatile @Nullable JobState state;
    private volatile @Nullable Status wanted;
    private long origin;
    private Duration savedTime = Duration.ZERO;
    private @Nullable RoutePlan savedBest;

    /** The lock guards all that is stored of the job. It is held while {@code onEnd} runs. */
    Job(String id, boolean stopsWhenConverged, Object lock, JobStore store, Solvers solvers, Consumer<Status> onEnd) {
        this.id = id;
        this.stopsWhenConverged = stopsWhenConverged;
        this.lock = lock;
        this.store = store;
        this.solvers = solvers;
        this.onEnd = onEnd;
    }

    /** Empty unless it is being solved. */
    Optional<JobState> state() {
        return Optional.ofNullable(state);
    }

    /** Completes when the job has left its solver or the queue, for good or until it is resumed. */
    CompletableFuture<Status> end() {
        return end.copy();
    }

    /** The caller holds the lock, and has stored the change. */
    void changeTo(JobState changed) {
        if (state != null) {
            state = changed;
            news.release();
        }
    }

    /** Ends it with its best plan stored: as stopped, or as queued if the next start is to resume it. */
    CompletableFuture<Status> leave(Status status) {
        synchronized (lock) {
            if (wanted != Status.STOPPED) {
                wanted = status;
            }
            if (state == null && !end.isDone()) {
                if (status != Status.QUEUED) {
                    store.saveStatus(id, status);
                }
                forget(status);
            }
        }
        news.release();
        return end;
    }

    /** Stores nothing more, and leaves the job to be resumed from the database. The caller holds the lock. */
    void abandon() {
        forget(Status.QUEUED);
        news.release();
    }

    void solve() {
        try {
            JobStore.Head head;
            synchronized (lock) {
                if (end.isDone()) {
                    return;
                }
                head = store.head(id);
                state = store.load(id);
                store.saveStatus(id, Status.SOLVING);
            }
            origin = System.nanoTime() - head.spent().toNanos();
            for (JobState from = state; from != null; from = state) {
                searchUntilChanged(from, head);
            }
        } catch (Database.Fault fault) {
            LOG.warnf("The route plan (%s) waits for the database. %s", id, fault.getMessage());
            synchronized (lock) {
                abandon();
            }
        } catch (InterruptedException | ExecutionException | RuntimeException | Error fault) {
            LOG.errorf(fault, "The route plan (%s) failed.", id);
            fail();
        }
    }

    private void searchUntilChanged(JobState from, JobStore.Head head) throws InterruptedException, ExecutionException {
        Duration pause = SavePace.SHORTEST_PAUSE;
        try (SolverRun search = solvers.start(
                from.plan(), head.options(), head.allowed().minus(spent()), stopsWhenConverged, news::release)) {
            while (true) {
                // A first plan is always completed, so that an accepted request gets its chance.
                long left =
                        search.hasFirstPlan() ? head.allowed().minus(spent()).toNanos() : Long.MAX_VALUE;
                if (news.tryAcquire(Math.min(left, pause.toNanos()), TimeUnit.NANOSECONDS)) {
                    news.drainPermits();
                }
                boolean isOver = wanted != null
                        || search.hasEnded()
                        || (search.hasFirstPlan() && spent().compareTo(head.allowed()) >= 0);
                if (isOver) {
                    search.stop();
                }
                synchronized (lock) {
                    JobState stored = state;
                    if (stored == null || stored.changes() != from.changes()) {
                        return;
                    }
                    pause = save(stored, search, isOver);
                    if (isOver) {
                        Status status = requireNonNullElse(wanted, Status.FINISHED);
                        store.saveStatus(id, status);
                        if (!stopsWhenConverged || stored.asksForGeometry()) {
                            // A first change is likely to come soon. A call of VROOM's clients gets none, but may need
                            // its lines.
                            store.keepAtHand(id, requireNonNull(state));
                        }
                        forget(status);
                        return;
                    }
                }
            }
        }
    }

    /** Returns how long to wait before the next save. */
    @SuppressWarnings("ReferenceEquality") // The solver publishes a new object for each new plan or front.
    private Duration save(JobState stored, SolverRun search, boolean isLast) {
        JobState next = stored;
        Duration spent = spent();
        // Timefold also publishes the plan that it starts from.
        RoutePlan best = search.hasFirstPlan() || isLast ? search.best().orElse(savedBest) : savedBest;
        if (best != null && best != savedBest) {
            next = next.with(best.toPlan(), spent);
        }
        ParetoFront front = search.front();
        if (front != stored.front() && !front.members().isEmpty()) {
            next = next.with(front);
        }
        if (next != stored) {
            store.saveResult(id, next, solvers.scoreOf(next.plan()), spent);
            state = next;
            savedBest = best;
            savedTime = spent;
            return pace.pauseAfter(spent().minus(spent));
        }
        if (isLast || spent.minus(savedTime).compareTo(CLOCK_PERIOD) >= 0) {
            store.saveTime(id, spent);
            savedTime = spent;
        }
        return SavePace.SHORTEST_PAUSE;
    }

    private void fail() {
        synchronized (lock) {
            if (end.isDone()) {
                return;
            }
            try {
                store.saveStatus(id, Status.FAILED);
            } catch (Database.Fault fault) {
                LOG.warn(fault.getMessage());
            } finally {
                forget(Status.FAILED);
            }
        }
    }

    private void forget(Status status) {
        if (end.isDone()) {
            return;
        }
        state = null;
        savedBest = null;
        onEnd.accept(status);
        end.complete(status);
    }

    private Duration spent() {
        return Duration.ofNanos(System.nanoTime() - origin);
    }
}
