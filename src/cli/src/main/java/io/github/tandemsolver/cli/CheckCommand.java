package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import io.github.tandemsolver.electric.api.ElectricModel;
import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.InvalidPlanException;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.model.api.ModelSolution;
import io.github.tandemsolver.model.api.RoutingModel;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Check a plan against its instance, and print its cost.", sortOptions = false)
final class CheckCommand implements Callable<Integer> {
    @Mixin
    InstanceOptions input = new InstanceOptions();

    @Parameters(index = "1", paramLabel = "PLAN", description = "A .sol or .json plan; - for standard input.")
    @Nullable
    Path planFile;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "The planning model: chained or list. Default: chained.")
    ModelName modelName = ModelName.CHAINED;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        CommandLine console = requireNonNull(spec).commandLine();
        PrintWriter out = console.getOut();
        if (StandardStreams.isMeant(input.file) && StandardStreams.isMeant(planFile)) {
            throw new InputException(
                    "The instance and the plan cannot both be standard input.\nMaybe name a file for one.");
        }
        try {
            return input.isElectric()
                    ? checkElectric(input.readElectric(console), out)
                    : check(input.read(false, console.getErr()), out);
        } catch (InvalidPlanException fault) {
            return reject(List.of(String.valueOf(fault.getMessage())), out);
        }
    }

    private int checkElectric(ElectricInstance instance, PrintWriter out) {
        ElectricPlan plan = StandardStreams.isMeant(planFile)
                ? instance.readPlan(StandardStreams.INPUT_NAME, System.in)
                : instance.readPlan(requireNonNull(planFile));
        SolutionManager<ElectricSolution, HardMediumSoftLongScore> scorer =
                SolutionManager.create(SolverFactory.<ElectricSolution>create(ElectricModel.domainConfig()));
        if (!requireNonNull(scorer.update(ElectricSolution.of(plan))).isFeasible()) {
            return reject(instance.violations(plan), out);
        }
        out.print("valid: ");
        return ElectricSummary.print(instance, plan, out);
    }

    private int check(Instance instance, PrintWriter out) {
        Plan plan = StandardStreams.isMeant(planFile)
                ? PlanFiles.read(instance, StandardStreams.INPUT_NAME, System.in)
                : PlanFiles.read(instance, requireNonNull(planFile));
        Summary summary = new Summary(instance, scored(plan, modelName.model), plan);
        if (!plan.violations().isEmpty() || !(summary.isValid() || hasReloads(plan))) {
            return reject(summary.violations(), out);
        }
        // The benchmarks define a plan as serving everything; only dispatch problems may leave tasks out.
        if (!InstanceOptions.isDispatch(instance) && !summary.missing().isEmpty()) {
            return reject(
                    summary.missing().stream()
                            .map(request -> "The " + request + " is not served.")
                            .toList(),
                    out);
        }
        out.print("valid: ");
        return summary.print(out);
    }

    /** The score chooses reloads of its own, and so cannot overrule the plan's. */
    private static boolean hasReloads(Plan plan) {
        return plan.routes().stream()
                .anyMatch(route -> !route.vehicle().reloads().isEmpty());
    }

    private static <S extends ModelSolution<S>> S scored(Plan plan, RoutingModel<S> model) {
        S solution = model.solutionOf(plan);
        SolutionManager.create(SolverFactory.<S>create(model.domainConfig())).update(solution);
        return solution;
    }

    private static int reject(List<String> reasons, PrintWriter out) {
        reasons.forEach(reason -> out.println("invalid: " + reason));
        return ExitCode.VIOLATION;
    }
}
