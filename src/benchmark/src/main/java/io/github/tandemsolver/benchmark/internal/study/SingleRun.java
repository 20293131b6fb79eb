package io.github.tandemsolver.benchmark.internal.study;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.internal.run.Generations;
import io.github.tandemsolver.phase.internal.Phases;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One solve by a Timefold solver whose only phase is the variant's algorithm. */
final class SingleRun<S> {
    private final RunSpec spec;
    private final RunModel<S> model;
    private final int generationLimit;
    private final List<RunResult.Step> curve = new ArrayList<>();
    private final List<ParetoFront> samples = new CopyOnWriteArrayList<>();
    private Generations generations = Generations.unlimited();
    private volatile S best;

    private SingleRun(RunSpec spec, RunModel<S> model) {
        this.spec = spec;
        this.model = model;
        generationLimit = Protocol.of(spec).generations();
        best = model.unsolved();
    }

    /** The content is that of the instance's file. */
    static SingleRun<?> of(RunSpec spec, byte[] content) {
        return new SingleRun<>(spec, RunModel.of(spec.instance(), content));
    }

    RunResult solve() {
        Solver<S> solver = SolverFactory.<S>create(config()).buildSolver();
        solver.addEventListener(event -> {
            best = event.getNewBestSolution();
            curve.add(new RunResult.Step(event.getTimeMillisSpent(), generations.ofBestPlan(), model.outcomeOf(best)));
        });
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        long started = System.nanoTime();
        S solved;
        try {
            // The front grows between events too, so it is sampled by the clock.
            for (int tenth = 1; tenth < RunResult.FRONTS && spec.isTimed(); tenth++) {
                var unused = clock.schedule(
                        () -> samples.add(model.frontOf(best)),
                        spec.millis() * tenth / RunResult.FRONTS,
                        TimeUnit.MILLISECONDS);
            }
            solved = ObservedMoves.solve(solver, best, this::follow);
        } finally {
            clock.shutdownNow();
        }
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started);
        ParetoFront last = frontOf(solved);
        List<RunResult.Front> fronts = Stream.concat(List.copyOf(samples).stream(), Stream.generate(() -> last))
                .limit(RunResult.FRONTS)
                .map(model::plain)
                .toList();
        return new RunResult(spec, millis, generations.count(), model.outcomeOf(solved), List.copyOf(curve), fronts);
    }

    private void follow(Generations started) {
        generations = started;
        if (!spec.isTimed()) {
            started.observe(this::sampleEachTenth);
        }
    }

    private void sampleEachTenth() {
        while (generationLimit > 0
                && (samples.size() + 1L) * generationLimit <= generations.count() * RunResult.FRONTS) {
            samples.add(frontOf(best));
        }
    }

    /** The papers score a population. A timed run may have just replaced its own, so its archive counts. */
    private ParetoFront frontOf(S solution) {
        ParetoFront ofPopulation = spec.isTimed() ? null : generations.frontOfPopulation();
        return ofPopulation == null ? model.frontOf(solution) : ofPopulation;
    }

    private SolverConfig config() {
        SolverConfig config = model.domainConfig()
                .withPhases(Phases.streaming(model.moves(), spec.properties()))
                // Solvers side by side would register the same gauges, and Micrometer would warn of it.
                .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
                .withRandomSeed(spec.seed());
        return spec.millis() == 0
                ? config
                : config.withTerminationConfig(new TerminationConfig().withMillisecondsSpentLimit(spec.millis()));
    }
}
