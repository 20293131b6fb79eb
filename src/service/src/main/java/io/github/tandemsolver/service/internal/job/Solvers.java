package io.github.tandemsolver.service.internal.job;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.SolverManagerConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.chained.api.RoutePlan;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.service.internal.state.SolveOptions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Timefold's solvers, as the extension has configured them. They have no time limit: each job ends its own. */
@Singleton
final class Solvers {
    private final SolverManager<RoutePlan, String> shared;
    private final SolutionManager<RoutePlan, BendableLongScore> scores;
    private final SolverConfig config;
    private final int count;

    Solvers(
            SolverManager<RoutePlan, String> shared,
            SolutionManager<RoutePlan, BendableLongScore> scores,
            SolverConfig config,
            SolverManagerConfig managerConfig) {
        this.shared = shared;
        this.scores = scores;
        this.config = config;
        count = managerConfig.resolveParallelSolverCount();
    }

    /** How many jobs are solved side by side. */
    int count() {
        return count;
    }

    String scoreOf(Plan plan) {
        return String.valueOf(scores.update(RoutePlan.of(plan)));
    }

    /** Calls back when there is a first plan, and when the solver has ended. */
    SolverRun start(Plan plan, SolveOptions options, Duration remaining, boolean stopsWhenConverged, Runnable onNews) {
        SolverConfigOverride<RoutePlan> override = new SolverConfigOverride<>();
        if (stopsWhenConverged) {
            override.withTerminationConfig(new TerminationConfig()
                    .withUnimprovedStepCountLimit(
                            Evolution.stepsToConverge(plan.problem().stops().size())));
        }
        Optional<Evolution> frontSearch = options.frontSearch();

        if (frontSearch.isEmpty()) {
            return new SolverRun(shared, override, plan, onNews, () -> {});
        }
        // Objectives are properties of a phase, which a SolverConfigOverride cannot reach.
        Duration hint = Collections.max(List.of(remaining, Duration.ofMillis(10)));
        SolverManager<RoutePlan, String> own = SolverManager.create(
                new SolverConfig(config)
                        .withPhaseList(requireNonNull(ChainedModel.solverConfig(hint, frontSearch.get())
                                .getPhaseConfigList())),
                new SolverManagerConfig().withParallelSolverCount("1"));
        return new SolverRun(own, override, plan, onNews, own::close);
    }
}
