package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.ComputingTimes;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import io.github.tandemsolver.phase.api.Evolution;
import io.github.tandemsolver.report.api.PlanReport;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A routing instance on one of the models, for {@code solve}. */
final class RoutingTarget<S extends ModelSolution<S>> implements SolveTarget<S> {
    private final SolveCommand flags;
    private final CommandLine console;
    private final RoutingModel<S> model;
    private final Evolution evolution;
    private final Instance instance;
    private final Duration loading;
    private final @Nullable PlanReport report;

    RoutingTarget(SolveCommand flags, CommandLine console, RoutingModel<S> model) {
        this.flags = flags;
        this.console = console;
        this.model = model;
        OutputOptions output = flags.output;
        if (flags.searching.frontSize != null && !printsFront() && output.page == null) {
            throw new InputException(
                    "--front-size needs a front to be asked for.\nMaybe add --front, --objectives or --report.");
        }
        output.checkEarly();
        evolution = flags.searching.toEvolution(output.front != null);
        CompletableFuture<?> timefoldLoaded = SolverOptions.warmUp(model);
        instance = flags.input.read(output.geometry, console.getErr());
        loading = flags.elapsed();
        output.planFile().ifPresent(file -> PlanFiles.checkWritable(instance, file));
        if (output.front != null) {
            PlanFiles.checkFrontWritable(instance, output.front);
        }
        report = output.page == null ? null : PlanReport.to(output.page, instance);
        if (report != null) {
            output.tiles.checked().ifPresent(report::withTiles);
        }
        timefoldLoaded.join();
    }

    @Override
    public S unsolved() {
        return model.solutionOf(instance.initialPlan());
    }

    @Override
    public Solving<S> solver(Duration alreadySpent) {
        return flags.solving.prepare(model, instance, evolution, counted(alreadySpent));
    }

    @Override
    public boolean isEmpty(S solution) {
        Plan plan = solution.toPlan();
        return plan.routes().isEmpty() && !plan.unserved().isEmpty();
    }

    @Override
    public Optional<String> progress(S solution) {
        return new Summary(instance, solution).progress();
    }

    @Override
    public void record(S solution, Duration elapsed) {
        if (report != null) {
            report.record(counted(elapsed), solution::toPlan);
        }
    }

    @Override
    public Optional<String> fault(S solution) {
        return requireNonNull(solution.getScore()).isFeasible()
                ? Optional.empty()
                : Optional.of(String.join("\n", new Summary(instance, solution).violations())
                        + "\nMaybe pin fewer steps, or relax what they break.");
    }

    @Override
    public int write(S solution, Duration elapsed) {
        OutputOptions output = flags.output;
        Summary summary = new Summary(instance, solution);
        ComputingTimes times = ComputingTimes.of(loading, elapsed.minus(loading));
        if (output.plan == null) {
            summary.plan().routes().forEach(console.getOut()::println);
        } else if (output.isFilter()) {
            StandardStreams.print(PlanFiles.toJson(instance, summary.plan(), times), console.getOut());
        } else {
            PlanFiles.write(instance, summary.plan(), times, output.plan);
        }
        if (output.front != null) {
            PlanFiles.writeFront(instance, solution.paretoFront(), output.front);
        }
        if (report != null) {
            report.write(summary.plan(), solution.paretoFront());
        }
        if (printsFront()) {
            summary.printFront(output.summary(console));
        }
        return summary.print(output.summary(console));
    }

    /** An import or a slow server could take all the time, and leave the search none. */
    private Duration counted(Duration elapsed) {
        return flags.input.roads.flag().isPresent() ? elapsed.minus(loading) : elapsed;
    }

    private boolean printsFront() {
        return flags.output.front != null || flags.searching.objectives != null;
    }
}
