package io.github.tandemsolver.benchmark.internal.stock;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.tandemsolver.benchmark.internal.ConfigXml;
import io.github.tandemsolver.benchmark.internal.ElectricFiles;
import io.github.tandemsolver.benchmark.internal.Invocation;
import io.github.tandemsolver.benchmark.internal.ModelFiles;
import io.github.tandemsolver.benchmark.internal.SolutionFiles;
import io.github.tandemsolver.chained.api.ChainedModel;
import io.github.tandemsolver.list.api.ListModel;
import java.io.File;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A benchmark configuration in which each solver stands on its own, with its model's classes and its time limit. */
final class Setup {
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(10);

    final PlannerBenchmarkConfig config;
    final List<SolverBenchmarkConfig> solvers = new ArrayList<>();
    final ModelFiles<?> model;
    /** The longest limit of any solver. */
    final Duration time;

    /** Throws what Timefold throws at a configuration that it cannot use. */
    Setup(byte[] xml, @Nullable Duration chosenTime) {
        config = PlannerBenchmarkConfig.createFromXmlReader(
                ConfigXml.checked(xml, PlannerBenchmarkConfig.class, PlannerBenchmarkConfig.XML_NAMESPACE));
        flatten();
        model = commonModel();
        Duration longest = Duration.ZERO;
        for (SolverBenchmarkConfig solver : solvers) {
            SolverConfig own = requireNonNull(solver.getSolverConfig());
            fillInClasses(own);
            Duration limit = chosenTime != null
                    ? chosenTime
                    : requireNonNullElse(TimeLimits.of(own.getTerminationConfig()), Invocation.DEFAULT_TIME);
            TimeLimits.set(own, limit);
            longest = Collections.max(List.of(longest, limit));
            // The benchmarker would find a wrong phase only when that solver's turn comes.
            SolverFactory.create(own).buildSolver();
        }
        time = longest;
        config.setWarmUpMillisecondsSpentLimit(Math.min(LONGEST_WARM_UP.toMillis(), 2 * time.toMillis()));
        config.setWarmUpSecondsSpentLimit(null);
        config.setWarmUpMinutesSpentLimit(null);
        config.setWarmUpHoursSpentLimit(null);
        config.setWarmUpDaysSpentLimit(null);
    }

    int runsPerInstance() {
        return solvers.stream()
                .mapToInt(solver -> requireNonNullElse(solver.getSubSingleCount(), 1))
                .sum();
    }

    /** In place of those that the configuration lists. */
    void useInstances(List<File> files) {
        for (SolverBenchmarkConfig solver : solvers) {
            ProblemBenchmarksConfig problems =
                    requireNonNullElseGet(solver.getProblemBenchmarksConfig(), ProblemBenchmarksConfig::new);
            problems.setInputSolutionFileList(files);
            problems.setSolutionFileIOClass(Relay.class);
            problems.setWriteOutputSolutionEnabled(true);
            solver.setProblemBenchmarksConfig(problems);
        }
    }

    private void flatten() {
        solvers.addAll(requireNonNullElse(config.getSolverBenchmarkConfigList(), List.of()));
        if (config.getSolverBenchmarkBluePrintConfigList() != null) {
            config.getSolverBenchmarkBluePrintConfigList()
                    .forEach(bluePrint -> solvers.addAll(bluePrint.buildSolverBenchmarkConfigList()));
        }
        if (solvers.isEmpty()) {
            throw new IllegalArgumentException("It has no <solverBenchmark>.");
        }
        SolverBenchmarkConfig inherited = config.getInheritedSolverBenchmarkConfig();
        for (SolverBenchmarkConfig solver : solvers) {
            if (inherited != null) {
                solver.inherit(inherited);
            }
            solver.setSolverConfig(requireNonNullElseGet(solver.getSolverConfig(), SolverConfig::new));
        }
        config.setSolverBenchmarkConfigList(solvers);
        config.setSolverBenchmarkBluePrintConfigList(null);
        config.setInheritedSolverBenchmarkConfig(null);
    }

    /** The benchmarker reads an instance in one way for all solvers. */
    private ModelFiles<?> commonModel() {
        List<String> named = solvers.stream()
                .flatMap(solver -> Stream.ofNullable(
                        requireNonNull(solver.getSolverConfig()).getSolutionClass()))
                .map(Class::getName)
                .distinct()
                .toList();
        return Stream.<ModelFiles<?>>of(
                        new SolutionFiles<>(ChainedModel.descriptor()),
                        new SolutionFiles<>(ListModel.descriptor()),
                        new ElectricFiles())
                .filter(candidate -> named.stream()
                        .allMatch(requireNonNull(candidate.domainConfig().getSolutionClass())
                                .getName()::equals))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The solutionClass of all solvers " + named + " must be that of one of Tandem's models."));
    }

    private void fillInClasses(SolverConfig solver) {
        SolverConfig domain = model.domainConfig();
        solver.setSolutionClass(domain.getSolutionClass());
        if (solver.getEntityClassList() == null) {
            solver.setEntityClassList(domain.getEntityClassList());
        }
        if (solver.getScoreDirectorFactoryConfig() == null) {
            solver.setScoreDirectorFactoryConfig(domain.getScoreDirectorFactoryConfig());
        }
    }
}
