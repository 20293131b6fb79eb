package io.github.tandemsolver.service.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tandemsolver.formats.internal.io.Dialect;
import io.github.tandemsolver.formats.internal.vroom.ChangeKind;
import io.github.tandemsolver.service.internal.state.Change;
import io.github.tandemsolver.service.internal.state.JobState;
import io.github.tandemsolver.service.internal.state.Preview;
import io.github.tandemsolver.service.internal.state.SolveOptions;
import io.github.tandemsolver.service.internal.store.StoredDay;
import io.github.tandemsolver.service.internal.store.StoredPlans;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;

/** Solves a tiny problem before the service listens, so that its first caller doesn't wait for classes to load. */
@Singleton
final class WarmUp {
    private static final String PROBLEM = """
            {"vehicles": [{"id": 1, "start": [0, 0]}],
             "jobs": [{"id": 1, "location": [0, 0.1]}, {"id": 2, "location": [0.1, 0]}, {"id": 3, "location": [0.1, 0.1]}]}
            """;

    private static final String ORDER = "{\"job\": {\"id\": 4, \"location\": [0.1, 0.2]}}";

    /** Comes before stored jobs are resumed, since they may take every solver. */
    void run(@Observes @Priority(1) StartupEvent event, Solvers solvers)
            throws InterruptedException, ExecutionException {
        SolveOptions options = new SolveOptions("warm-up", Duration.ofSeconds(1), "", true, null, null);
        JobState state = JobState.reread(options, PROBLEM.getBytes(UTF_8), Dialect.SERVICE, null);
        Semaphore news = new Semaphore(0);
        try (SolverRun search = solvers.start(state.plan(), options, options.limit(), true, news::release)) {
            while (!search.hasEnded()) {
                news.acquire();
            }
            search.stop();
            JobState solved = state.with(search.best().orElseThrow().toPlan(), Duration.ZERO);
            solvers.scoreOf(solved.plan());
            solved.json(solved.plan());
            StoredPlans.write(solved);
            Change order = new Change(ChangeKind.ADD_REQUEST, "", OptionalDouble.of(0), ORDER.getBytes(UTF_8));
            Preview.of(solved, solved.outcomeOf(order, locations -> {}));
            StoredDay.write(solved.after(solved.outcomeOf(order, locations -> {})));
        }
    }
}
