package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.formats.api.InputException;
import java.time.Duration;
import java.util.concurrent.Callable;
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

    private long started;

    @Override
    public Integer call() {
        started = System.nanoTime();
        CommandLine console = requireNonNull(spec).commandLine();
        try {
            output.requireDistinct(requireNonNull(input.file), input.vehicles, solving.configFile);
            solving.readConfig(searching.given(console), console.getErr());
            return input.isElectric()
                    ? solve(new ElectricTarget(this, console), console)
                    : solve(new RoutingTarget<>(this, console, solving.model()), console);
        } catch (InputException fault) {
            if (output.isFilter()) {
                StandardStreams.printError(fault, console.getOut());
            }
            throw fault;
        }
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    private <S> int solve(SolveTarget<S> target, CommandLine console) {
        S unsolved = target.unsolved();
        Solving<S> solver = target.solver(elapsed());
        ProgressPrinter progress = new ProgressPrinter(console.getErr(), this::elapsed);
        solver.onImprovement(best -> {
            progress.show(() -> target.progress(best));
            target.record(best, elapsed());
        });
        S solved = solver.solve(unsolved, target::isEmpty);
        target.fault(solved).ifPresent(fault -> {
            throw new InputException(input.name() + ": No valid plan was found.\n" + fault);
        });
        target.record(solved, elapsed());
        int code = target.write(solved, elapsed());
        Summary.printLines(output.closingLines(elapsed()), output.summary(console));
        return code;
    }
}
