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
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Plan an instance. Ctrl-C stops early and keeps the best plan so far.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SolveCommand implements Callable<Integer> {
    @Mixin
    InstanceOptions input = new InstanceOptions();

    @Mixin
    SolverOptions solving = new SolverOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    SearchOptions searching = new SearchOptions();

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        long started = System.nanoTime();
        Supplier<Duration> elapsed = () -> Duration.ofNanos(System.nanoTime() - started);
        CommandLine console = requireNonNull(spec).commandLine();
        try {
            output.requireDistinct(requireNonNull(input.file), solving.configFile);
            solving.readConfig(searching.given(console), console.getErr());
            return input.isElectric()
                    ? ElectricSolve.run(this, console, elapsed)
                    : solve(solving.model(), console, elapsed);
        } catch (InputException fault) {
            if (output.isFilter()) {
                StandardStreams.printError(fault, console.getOut());
            }
            throw fault;
        }
    }

    private <S extends ModelSolution<S>> int solve(
            RoutingModel<S> model, CommandLine console, Supplier<Duration> elapsed) {
        Path out = output.plan;
        Path front = output.front;
        boolean printsFront = front != null || searching.objectives != null;
        if (searching.frontSize != null && !printsFront && output.page == null) {
            throw new InputException(
                    "--front-size needs a front to be asked for.\nMaybe add --front, --objectives or --report.");
        }
        Evolution evolution = searching.toEvolution(front != null);
        CompletableFuture<?> timefoldLoaded = SolverOptions.warmUp(model);
        Instance instance = input.read(console.getErr());
        Duration loading = elapsed.get();
        if (out != null && !output.isFilter()) {
            PlanFiles.checkWritable(instance, out);
        }
        if (front != null) {
            PlanFiles.checkFrontWritable(instance, front);
        }
        PlanReport report = output.page == null ? null : PlanReport.to(output.page, instance);
        S unsolved = model.solutionOf(instance.initialPlan());
        timefoldLoaded.join();
        Solving<S> solver = solving.prepare(model, instance, evolution, elapsed.get());
        Progress progress = new Progress(console.getErr(), elapsed);
        solver.onImprovement(best -> progress.show(() -> new Summary(instance, best).progress()));
        if (report != null) {
            solver.onImprovement(best -> report.record(elapsed.get(), best::toPlan));
        }
        S solved = solver.solve(unsolved, SolveCommand::isEmpty);
        Summary summary = new Summary(instance, solved);
        if (!summary.isValid()) {
            throw new InputException(input.name() + ": No valid plan was found.\n"
                    + String.join("\n", summary.violations()) + "\nMaybe pin fewer steps, or relax what they break.");
        }
        ComputingTimes times = ComputingTimes.of(loading, elapsed.get().minus(loading));
        if (output.isFilter()) {
            StandardStreams.print(PlanFiles.toJson(instance, summary.plan(), times), console.getOut());
        } else if (out != null) {
            PlanFiles.write(instance, summary.plan(), times, out);
        } else {
            summary.plan().routes().forEach(console.getOut()::println);
        }
        if (front != null) {
            PlanFiles.writeFront(instance, solved.paretoFront(), front);
        }
        if (report != null) {
            report.record(elapsed.get(), summary::plan);
            report.write(summary.plan(), solved.paretoFront());
        }
        if (printsFront) {
            summary.printFront(output.summary(console));
        }
        int code = summary.print(output.summary(console));
        Summary.printLines(output.closingLines(elapsed.get()), output.summary(console));
        return code;
    }

    private static boolean isEmpty(ModelSolution<?> solution) {
        Plan plan = solution.toPlan();
        return plan.routes().isEmpty() && !plan.unserved().isEmpty();
    }
}
