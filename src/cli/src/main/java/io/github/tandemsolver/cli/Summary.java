package io.github.tandemsolver.cli;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.formats.api.Explanations;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.Units;
import io.github.tandemsolver.model.api.ModelSolution;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A scored solution in the words and units of its instance. */
final class Summary {
    private final Instance instance;
    private final ModelSolution<?> solution;
    private final Plan plan;

    Summary(Instance instance, ModelSolution<?> solution) {
        this(instance, solution, solution.toPlan());
    }

    /** For a plan with reloads of its own, which a solution doesn't keep. */
    Summary(Instance instance, ModelSolution<?> solution, Plan plan) {
        this.instance = instance;
        this.solution = solution;
        this.plan = plan;
    }

    /** Those that are not optional. */
    List<Request> missing() {
        return plan.unserved().stream().filter(request -> !request.isOptional()).toList();
    }

    Plan plan() {
        return plan;
    }

    /** By Timefold's score. */
    boolean isValid() {
        return requireNonNull(solution.getScore()).isFeasible();
    }

    List<String> violations() {
        return plan.violations().stream()
                .map(violation -> Explanations.describe(instance, violation))
                .toList();
    }

    /** The figures, if the plan is valid and has a route. */
    Optional<String> progress() {
        return isValid() && !plan.routes().isEmpty() ? Optional.of(figures()) : Optional.empty();
    }

    /** Such as "10 vehicles, distance 828.94". */
    String figures() {
        Units units = instance.units();
        int vehicles = plan.routes().size();
        String figures = String.format(Locale.ROOT, "%d vehicle%s", vehicles, vehicles == 1 ? "" : "s");
        if (plan.problem().objective() == Objective.COST) {
            figures += String.format(Locale.ROOT, ", cost %.2f", units.cost(plan.cost()));
        } else {
            figures += String.format(Locale.ROOT, ", distance %.2f", units.distance(plan.distance()));
        }
        return figures
                + (plan.unserved().isEmpty() ? "" : ", " + plan.unserved().size() + " unserved");
    }

    static void printLines(Map<String, String> byCaption, PrintWriter out) {
        byCaption.forEach((caption, text) -> out.printf("%-9s %s%n", caption + ":", text));
    }

    /** Prints the figures and each unserved request, and returns the exit code. */
    int print(PrintWriter out) {
        out.println(figures());
        printLines(Explanations.totals(instance, plan), out);
        Explanations.unserved(instance, plan)
                .forEach((request, reason) -> out.println("The " + request + " " + reason + "."));
        return missing().isEmpty() ? ExitCode.OK : ExitCode.UNSERVED;
    }

    /** A line for each member of the Pareto front. */
    void printFront(PrintWriter out) {
        List<Criterion> criteria = solution.paretoFront().criteria();
        for (ParetoFront.Member member : solution.paretoFront().members()) {
            out.println(IntStream.range(0, criteria.size())
                    .mapToObj(i -> String.format(
                            Locale.ROOT,
                            criteria.get(i) == Criterion.VEHICLES ? "%s %.0f" : "%s %.2f",
                            criteria.get(i).label(),
                            instance.units().of(criteria.get(i), member.values().get(i))))
                    .collect(Collectors.joining(", ", "front: ", "")));
        }
    }
}
