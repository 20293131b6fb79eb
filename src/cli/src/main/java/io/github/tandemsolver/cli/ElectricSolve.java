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
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;

/** What {@code solve} does with an electric instance. */
final class ElectricSolve {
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
        "--generations"
    };

    private ElectricSolve() {}

    static int run(SolveCommand flags, CommandLine console, Supplier<Duration> elapsed) {
        ElectricInstance instance = flags.input.readElectric(console, FLAGS);
        ElectricEvolution evolution = flags.searching.toElectricEvolution();
        Path out = flags.output.plan;
        if (out != null && !flags.output.isFilter()) {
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
            throw new InputException(flags.input.name() + ": No valid plan was found.\n"
                    + String.join("\n", instance.violations(plan)) + "\nMaybe use the default phases and constraints.");
        }
        if (out != null) {
            StandardStreams.write(out, ".json", file -> instance.writePlan(plan, file), console.getOut());
        } else {
            ElectricSummary.printTours(instance, plan, console.getOut());
        }
        if (report != null) {
            report.record(elapsed.get(), plan);
            report.write(plan);
        }
        PrintWriter summary = flags.output.summary(console);
        int code = ElectricSummary.print(instance, plan, summary);
        Summary.printLines(flags.output.closingLines(elapsed.get()), summary);
        return code;
    }

    private static boolean isEmpty(ElectricSolution solution) {
        ElectricPlan plan = solution.toPlan();
        return plan.tours().isEmpty() && !plan.unserved().isEmpty();
    }

    private static boolean isValid(ElectricSolution solution) {
        return requireNonNull(solution.getScore()).isFeasible();
    }
}
