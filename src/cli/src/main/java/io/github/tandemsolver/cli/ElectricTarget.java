package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.SolverFactory;
import io.github.tandemsolver.electric.api.ElectricEvolution;
import io.github.tandemsolver.electric.api.ElectricModel;
import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.electricformats.api.ElectricReport;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** An electric instance, for {@code solve}. */
final class ElectricTarget implements SolveTarget<ElectricSolution> {
    private static final String[] FLAGS = {
        "--time",
        "--unimproved",
        "--seed",
        "--config",
        "--out",
        "--report",
        "--threads",
        "--algorithm",
        "--population-size",
        "--generations",
        "--generation-limit"
    };

    private final SolveCommand flags;
    private final CommandLine console;
    private final ElectricInstance instance;
    private final ElectricEvolution evolution;
    private final @Nullable ElectricReport report;

    ElectricTarget(SolveCommand flags, CommandLine console) {
        this.flags = flags;
        this.console = console;
        instance = flags.input.readElectric(console, FLAGS);
        evolution = flags.searching.toElectricEvolution();
        flags.output.planFile().ifPresent(instance::checkWritable);
        report = flags.output.page == null ? null : ElectricReport.to(flags.output.page, instance);
        // Loads Timefold, so that the time for it is not taken for the search's.
        SolverFactory.create(ElectricModel.solverConfig(Duration.ofSeconds(1))).buildSolver();
    }

    @Override
    public ElectricSolution unsolved() {
        return ElectricSolution.of(instance.problem());
    }

    @Override
    public Solving<ElectricSolution> solver(Duration alreadySpent) {
        return flags.solving.prepareElectric(instance.problem(), evolution, alreadySpent);
    }

    @Override
    public boolean isEmpty(ElectricSolution solution) {
        return solution.toPlan().tours().isEmpty()
                && !instance.problem().requests().isEmpty();
    }

    @Override
    public Optional<String> progress(ElectricSolution solution) {
        return isValid(solution) && !isEmpty(solution)
                ? Optional.of(ElectricSummary.figures(instance, solution.toPlan()))
                : Optional.empty();
    }

    @Override
    public void record(ElectricSolution solution, Duration elapsed) {
        if (report != null && isValid(solution) && !isEmpty(solution)) {
            report.record(elapsed, solution.toPlan());
        }
    }

    @Override
    public Optional<String> fault(ElectricSolution solution) {
        return isValid(solution)
                ? Optional.empty()
                : Optional.of(String.join("\n", instance.violations(solution.toPlan()))
                        + "\nMaybe use the default phases and constraints.");
    }

    @Override
    public int write(ElectricSolution solution, Duration elapsed) {
        ElectricPlan plan = solution.toPlan();
        if (flags.output.plan != null) {
            StandardStreams.write(flags.output.plan, ".json", file -> instance.writePlan(plan, file), console.getOut());
        } else {
            ElectricSummary.printTours(instance, plan, console.getOut());
        }
        if (report != null) {
            report.write(plan);
        }
        return ElectricSummary.print(instance, plan, flags.output.summary(console));
    }

    private static boolean isValid(ElectricSolution solution) {
        return requireNonNull(solution.getScore()).isFeasible();
    }
}
