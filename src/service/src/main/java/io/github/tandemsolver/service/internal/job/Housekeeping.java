package io.github.tandemsolver.service.internal.job;

import io.github.tandemsolver.service.internal.ServiceConfig;
import io.github.tandemsolver.service.internal.store.Database;
import io.github.tandemsolver.service.internal.store.JobStore;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Keeps hold of the database, resumes unfinished jobs, and removes those that ended long ago. */
@Singleton
final class Housekeeping {
    private static final Logger LOG = Logger.getLogger(Housekeeping.class);

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own faults.
    void start(
            @Observes StartupEvent event,
            Database database,
            Dispatcher dispatcher,
            JobStore store,
            ServiceConfig settings) {
        dispatcher.resume();
        long seconds = Math.max(1, Math.min(10, settings.retention().toSeconds() / 10));
        Runnable sweep = () -> {
            try {
                if (!database.isStillOurs()) {
                    LOG.error(Database.TAKEN);
                    dispatcher.abandonAll();
                    Quarkus.asyncExit(1);
                    timer.shutdown();
                    return;
                }
                dispatcher.resume();
                store.removeEndedBefore(Instant.now().minus(settings.retention()));
                if (store.unfinished().isEmpty()) {
                    database.shrinkIfSparse();
                }
            } catch (RuntimeException e) {
                LOG.warn("Housekeeping must wait. " + e.getMessage());
            }
        };
        timer.scheduleWithFixedDelay(sweep, seconds, seconds, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        timer.shutdown();
    }
}
