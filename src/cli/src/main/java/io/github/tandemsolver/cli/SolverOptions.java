package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNullElse;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.electric.api.ElectricEvolution;
import io.github.tandemsolver.electric.api.ElectricModel;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to solve, and the Timefold solver that follows from it. */
final class SolverOptions {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    @Option(
            names = "--time",
            paramLabel = "DURATION",
            description = "How long to run, reading included, as in 500ms, 10s, 2m or 1h. Default: 10s.")
    @Nullable
    Duration time;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 0.")
    @Nullable
    Long seed;

    @Option(
            names = "--config",
            paramLabel = "SOLVER.xml",
            description =
                    "A Timefold solver configuration with phases of your own. It may leave out the model's classes.")
    @Nullable
    Path configFile;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "The planning model: chained or list. Default: the one that --config names, or chained.")
    @Nullable
    ModelName modelName;

    private @Nullable SolverFile file;

    /** Reads the configuration file, if there is one. It comes before all other calls. */
    void readConfig(List<String> searchFlags, PrintWriter warnings) {
        if (configFile != null) {
            file = new SolverFile(configFile);
            file.refuseBesidePhases(searchFlags, warnings);
        }
    }

    RoutingModel<?> model() {
        return requireNonNullElse(file == null ? modelName : file.model(modelName), ModelName.CHAINED).model;
    }

    /** Loading Timefold takes about as long as reading a large file, so it is done meanwhile. */
    static CompletableFuture<?> warmUp(RoutingModel<?> model) {
        return CompletableFuture.runAsync(
                () -> SolverFactory.create(model.solverConfig(DEFAULT_TIME, Evolution.defaults()))
                        .buildSolver());
    }

    <S extends ModelSolution<S>> Solving<S> prepare(
            RoutingModel<S> model, Problem problem, Evolution evolution, Duration alreadySpent) {
        // Enough for Timefold's set-up, which counts as time spent. On a chain, that includes
        // a walk over all vehicles and stops for each stop.
        long stops = problem.stops().size();
        Duration least = Duration.ofMillis(
                250 + stops / 5 + stops * (stops + problem.vehicles().size()) / 40_000);
        Duration limit = timeLeft(least, alreadySpent);
        return prepare(
                model.solverConfig(limit, evolution), limit, Evolution.constructionPhase(), evolution.streamingPhase());
    }

    Solving<ElectricSolution> prepareElectric(
            ElectricProblem problem, ElectricEvolution evolution, Duration alreadySpent) {
        Duration least = Duration.ofMillis(400L + problem.requests().size());
        Duration limit = timeLeft(least, alreadySpent);
        return prepare(
                ElectricModel.solverConfig(limit, evolution),
                limit,
                ElectricEvolution.constructionPhase(),
                evolution.streamingPhase());
    }

    private Duration timeLeft(Duration least, Duration alreadySpent) {
        return Collections.max(List.of(least, (time == null ? DEFAULT_TIME : time).minus(alreadySpent)));
    }

    private <S> Solving<S> prepare(
            SolverConfig defaults, Duration limit, PhaseConfig<?> construction, PhaseConfig<?> untimedSearch) {
        SolverConfig config = file == null
                ? defaults
                : file.completed(defaults, limit, time != null, List.of(construction, untimedSearch));
        if (seed != null) {
            config.setRandomSeed(seed);
        }
        return new Solving<>(config, construction, file);
    }
}
