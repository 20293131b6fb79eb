package io.github.tandemsolver.service.internal.job;

import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** One run of a solver, on a problem that doesn't change. */
final class SolverRun implements AutoCloseable {
    private final SolverJob<RoutePlan, String> job;

    private final Runnable cleanUp;
    private volatile @Nullable RoutePlan best;
    private volatile boolean hasFirstPlan;
    private volatile boolean ended;

    SolverRun(
            SolverManager<RoutePlan, String> manager,
            SolverConfigOverride<RoutePlan> override,
            Plan plan,
            Runnable onNews,
            Runnable cleanUp) {

        this.cleanUp = cleanUp;
        Runnable onEnd = () -> {
            ended = true;
            onNews.run();
        };
        job = manager.solveBuilder()
                // Timefold tags its meters with the id, so a new one for each run would pile them up.
                .withProblemId(Thread.currentThread().getName())
                .withProblem(RoutePlan.of(plan))
                .withConfigOverride(override)
                .withBestSolutionEventConsumer(event -> best = event.solution())
                .withFirstInitializedSolutionEventConsumer(event -> {
                    hasFirstPlan = true;
                    onNews.run();
                })
                .withFinalBestSolutionEventConsumer(event -> onEnd.run())
                .withExceptionHandler((id, fault) -> onEnd.run())
                .run();
    }

    boolean hasFirstPlan() {
        return hasFirstPlan;
    }

    boolean hasEnded() {
        return ended;
    }

    Optional<RoutePlan> best() {
        return Optional.ofNullable(best);
    }

    ParetoFront front() {
        return best().map(RoutePlan::paretoFront).orElse(ParetoFront.EMPTY);
    }

    /** Waits for the solver's last step, and throws what made it fail. */
    void stop() throws InterruptedException, ExecutionException {
        job.terminateEarly();
        RoutePlan last = job.getFinalBestSolution();
        // It has none if it was stopped before it began.
        if (last.getScore() != null) {
            best = last;
        }
    }

    @Override
    public void close() {
        job.terminateEarly();
        cleanUp.run();
    }
}
