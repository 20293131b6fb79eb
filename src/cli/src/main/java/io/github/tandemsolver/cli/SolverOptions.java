package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.electric.api.ElectricEvolution;
import io.github.tandemsolver.electric.api.ElectricModel;
import io.github.tandemsolver.electric.api.ElectricProblem;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to solve, and the Timefold solver that follows from it. */
final class SolverOptions {
    private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

    /** About how long a step of the search takes on a small problem. */
    private static final Duration STEP = Duration.ofMillis(12);

    /** Other searches than the default get the patience of a problem with so many times the stops. */
    private static final int SLOWER = 4;

    @Option(
            names = "--time",
            paramLabel = "DURATION",
            description =
                    "How long to run, reading included, as in 500ms, 10s, 2m or 1h. Default: until the search has converged, and at most 10s.")
    @Nullable
    Duration time;

    @Option(
            names = "--unimproved",
            paramLabel = "DURATION",
            description = "Stop when no better plan has been found for so long, or at --time.")
    @Nullable
    Duration unimproved;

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
            RoutingModel<S> model, Instance instance, Evolution evolution, Duration alreadySpent) {
        // Enough for Timefold's set-up, which counts as time spent. On a chain, that includes
        // a walk over all vehicles and stops for each stop.
        Problem problem = instance.problem();
        int stops = problem.stops().size();
        Duration least = Duration.ofMillis(
                250 + stops / 10 + (long) stops * (stops + problem.vehicles().size()) / 200_000);
        Duration limit = timeLeft(least, instance.timeLimit().orElse(DEFAULT_TIME), alreadySpent);
        Map<String, String> properties = evolution.properties();
        boolean isDefault = properties.getOrDefault("algorithm", "default").equals("default");
        // A front grows while the best plan stands still.
        int patience = properties.containsKey("objectives")
                ? Integer.MAX_VALUE
                : Evolution.stepsToConverge(isDefault ? stops : SLOWER * stops);
        return prepare(
                model.solverConfig(limit, evolution), model.solverConfig(evolution), limit, patience, properties);
    }

    Solving<ElectricSolution> prepareElectric(
            ElectricProblem problem, ElectricEvolution evolution, Duration alreadySpent) {
        int requests = problem.requests().size();
        Duration limit = timeLeft(Duration.ofMillis(400L + requests), DEFAULT_TIME, alreadySpent);
        return prepare(
                ElectricModel.solverConfig(limit, evolution),
                ElectricModel.openEndedConfig(evolution),
                limit,
                Evolution.stepsToConverge(SLOWER * 2 * requests),
                evolution.properties());
    }

    private Duration timeLeft(Duration least, Duration byDefault, Duration alreadySpent) {
        return Collections.max(
                List.of(least, requireNonNullElse(time, byDefault).minus(alreadySpent)));
    }

    /**
     * A search that knows its end spends long stages without a better plan. So one that may stop early is not told the
     * limit, and one that is unlikely to converge well before the limit is not stopped early.
     */
    private <S> Solving<S> prepare(
            SolverConfig timed, SolverConfig openEnded, Duration limit, int patience, Map<String, String> properties) {
        SolverConfig defaults = timed;
        TerminationConfig end = requireNonNull(timed.getTerminationConfig()).copyConfig();
        TerminationConfig plainEnd = new TerminationConfig().withMillisecondsSpentLimit(limit.toMillis());
        if (unimproved != null) {
            if (time == null) {
                end = new TerminationConfig();
                plainEnd = new TerminationConfig();
            }
            plainEnd.setUnimprovedMillisecondsSpentLimit(unimproved.toMillis());
            defaults = openEnded.withTerminationConfig(end.withUnimprovedMillisecondsSpentLimit(unimproved.toMillis()));
        } else if (time == null && properties.containsKey("generationLimit")) {
            defaults = openEnded;
        } else if (time == null && STEP.multipliedBy(2L * patience).compareTo(limit) < 0) {
            defaults = openEnded.withTerminationConfig(end.withUnimprovedStepCountLimit(patience));
        }
        SolverConfig config = file == null
                ? defaults
                : file.completed(defaults, time != null || unimproved != null, plainEnd, openEnded);
        if (seed != null) {
            config.setRandomSeed(seed);
        }
        return new Solving<>(
                config, requireNonNull(openEnded.getPhaseConfigList()).get(0), file);
    }
}
