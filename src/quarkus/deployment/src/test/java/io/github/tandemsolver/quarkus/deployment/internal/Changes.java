package io.github.tandemsolver.quarkus.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.model.api.LiveChange;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.PlanChange;
import io.github.tandemsolver.model.api.StopId;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Problem changes meet the accessors and the cloner that Quarkus generates, which no other module's test has. */
final class Changes {
    private Changes() {}

    /** Pins a stop of {@link Samples#line}, cancels a request and adds another, while it is being solved. */
    static <S extends ModelSolution<S>> void assertApplied(SolverManager<S, String> solvers, S line) throws Exception {
        List<Request> requests = line.toPlan().problem().requests();
        BlockingQueue<S> published = new LinkedBlockingQueue<>();
        SolverJob<S, String> job = solvers.solveBuilder()
                .withProblemId("changes")
                .withProblem(line)
                .withConfigOverride(new SolverConfigOverride<S>().withTerminationSpentLimit(Duration.ofMinutes(2)))
                .withBestSolutionEventConsumer(event -> published.add(event.solution()))
                .run();
        try {
            S before = await(published, "a", "b", "c", "d");
            Request added = Request.pair(Stop.at("e", 2).window(30, 40), Stop.at("f", 1))
                    .amount(4)
                    .build();
            PlanChange change = PlanChange.pinDriven(
                            "van", List.of(StopId.of(requests.get(0).first())))
                    .andThen(PlanChange.cancelRequest(StopId.of(requests.get(1).first())))
                    .andThen(PlanChange.addRequest(added));
            solvers.addProblemChange("changes", LiveChange.of(change)).get(1, TimeUnit.MINUTES);
            Plan after = await(published, "a", "b", "e", "f").toPlan();
            assertThat(after.routes().get(0).pinned()).isOne();
            assertThat(after.distance()).isEqualTo(40);
            assertThat(servedIds(before.toPlan())).containsExactly("a", "b", "c", "d");
        } finally {
            job.terminateEarly();
        }
    }

    private static <S extends ModelSolution<S>> S await(BlockingQueue<S> published, String... ids)
            throws InterruptedException {
        while (true) {
            S solution = published.poll(1, TimeUnit.MINUTES);
            assertThat(solution).as("A plan with %s", List.of(ids)).isNotNull();
            if (servedIds(solution.toPlan()).equals(List.of(ids))) {
                return solution;
            }
        }
    }

    private static List<String> servedIds(Plan plan) {
        return plan.routes().stream()
                .flatMap(route -> route.stops().stream())
                .map(Stop::id)
                .toList();
    }
}
