package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.SolverFactory;
import io.github.tandemsolver.electric.api.ElectricEvolution;
import io.github.tandemsolver.electric.api.ElectricModel;
import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.electricformats.api.ElectricReport;
import io.github.tandemsolver.formats.api.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;

/** What {@code solve} does with an electric instance. */
final class ElectricSolve {
    private static final String[] FLAGS = {
        "--time",
        "--seed",
        "--config",
        "--out",
        "--report",
        "--threads",
        "--algorithm",
        "--population-size",
        "--generations"
    };

    private ElectricSolve() {}

    static int run(SolveCommand flags, CommandLine console, Supplier<Duration> elapsed) {
        ElectricInstance instance = flags.input.readElectric(console, FLAGS);
        ElectricEvolution evolution = flags.searching.toElectricEvolution();
        Path out = flags.output.plan;
        if (out != null) {
            instance.checkWritable(out);
        }
        Path page = flags.output.page;
        ElectricReport report = page == null ? null : ElectricReport.to(page, instance);
        // Loads Timefold, so that the time for it is not taken for the search's.
        SolverFactory.create(ElectricModel.solverConfig(Duration.ofSeconds(1))).buildSolver();
        Solving<ElectricSolution> solver = flags.solving.prepareElectric(instance.problem(), evolution, elapsed.get());
        Progress progress = new Progress(console.getErr(), elapsed);
        solver.onImprovement(solution -> {
            ElectricPlan best = solution.toPlan();
            if (isValid(solution) && !best.tours().isEmpty()) {
                progress.show(() -> Optional.of(ElectricSummary.figures(instance, best)));
                if (report != null) {
                    report.record(elapsed.get(), best);
                }
            }
        });
        ElectricSolution solved = solver.solve(ElectricSolution.of(instance.problem()), ElectricSolve::isEmpty);
        ElectricPlan plan = solved.toPlan();
        if (!isValid(solved)) {
            throw new InputException(flags.input.file + ": No valid plan was found.\n"
                    + String.join("\n", instance.violations(plan)) + "\nMaybe use the default phases and constraints.");
        }
        if (out != null) {
            instance.writePlan(plan, out);
        } else {
            ElectricSummary.printTours(instance, plan, console.getOut());
        }
        if (report != null) {
            report.record(elapsed.get(), plan);
            report.write(plan);
        }
        return ElectricSummary.print(instance, plan, console.getOut());
    }

    private static boolean isEmpty(ElectricSolution solution) {
        ElectricPlan plan = solution.toPlan();
        return plan.tours().isEmpty() && !plan.unserved().isEmpty();
    }

    private static boolean isValid(ElectricSolution solution) {
        return requireNonNull(solution.getScore()).isFeasible();
    }
}
