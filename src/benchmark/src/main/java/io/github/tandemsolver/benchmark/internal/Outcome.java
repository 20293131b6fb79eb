package io.github.tandemsolver.benchmark.internal;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.github.tandemsolver.electric.api.ElectricPlan;
import io.github.tandemsolver.electric.api.ElectricSolution;
import io.github.tandemsolver.electricformats.api.ElectricInstance;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.model.api.ModelSolution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * How good a plan is, in the units of its instance's file.
 *
 * @param score the levels of Timefold's score, which rank the plans of one instance
 * @param unserved requests
 * @param cost what the objective minimises last: the cost under {@link Objective#COST}, else the distance
 */
public record Outcome(List<Long> score, boolean feasible, int unserved, int vehicles, double distance, double cost) {
    public static final Comparator<Outcome> BEST_FIRST = (one, other) -> Arrays.compare(other.levels(), one.levels());

    public static Outcome of(Instance instance, ModelSolution<?> solution) {
        BendableLongScore score = requireNonNull(solution.getScore());
        Plan plan = solution.toPlan();
        return new Outcome(
                Stream.of(score.toLevelNumbers()).map(Number::longValue).toList(),
                score.isFeasible(),
                plan.unserved().size(),
                plan.routes().size(),
                instance.units().distance(plan.distance()),
                costOf(instance, plan));
    }

    public static Outcome of(ElectricInstance instance, ElectricSolution solution) {
        HardMediumSoftLongScore score = requireNonNull(solution.getScore());
        ElectricPlan plan = solution.toPlan();
        double distance = instance.distance(plan.distance());
        return new Outcome(
                List.of(score.hardScore(), score.mediumScore(), score.softScore()),
                score.isFeasible(),
                plan.unserved().size(),
                plan.usedVehicles(),
                distance,
                distance);
    }

    static double costOf(Instance instance, Plan plan) {
        return instance.problem().objective() == Objective.COST
                ? instance.units().cost(plan.cost())
                : instance.units().distance(plan.distance());
    }

    private long[] levels() {
        return score.stream().mapToLong(Long::longValue).toArray();
    }
}
