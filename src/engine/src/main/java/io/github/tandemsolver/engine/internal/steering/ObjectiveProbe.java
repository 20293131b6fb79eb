package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds out whether an app's score counts no vehicles, but plainly distance or cost. */
public final class ObjectiveProbe {
    private static final int SAMPLES = 8;

    /** What the app's own rounding may account for, as a share of the mean change in score. */
    private static final double TOLERANCE = 0.05;

    private ObjectiveProbe() {}

    /** The same routes under the objective that the judge ranks by. Only the default, vehicles first, is doubted. */
    public static Plan underJudgedObjective(Plan given, Judge judge, RandomGenerator random) {
        Problem problem = given.problem();
        if (problem.objective() != Objective.VEHICLES || problem.vehicles().size() < 2) {
            return given;
        }
        Objective judged = objectiveOf(new PlanSampler(given, random), judge);
        if (judged == Objective.VEHICLES) {
            return given;
        }
        judge.noteObjective(judged);
        return Plan.of(problem.withObjective(judged), given.routes());
    }

    private static Objective objectiveOf(PlanSampler sampler, Judge judge) {
        Plan first = sampler.withAnotherFleet().orElse(null);
        if (first == null) {
            return Objective.VEHICLES;
        }
        Plan base = sampler.base();
        Verdict standard = judge.rate(base);
        int costLevel = standard.costLevel();
        List<Plan> plans = new ArrayList<>();
        double[] losses = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            plans.add(i == 0 ? first : sampler.next());
            Verdict verdict = judge.rate(plans.get(i));
            if (IntStream.range(standard.hardLevels(), costLevel)
                    .anyMatch(level -> verdict.gainOver(standard, level) != 0)) {
                return Objective.VEHICLES;
            }
            losses[i] = standard.gainOver(verdict, costLevel);
        }
        return Stream.of(Objective.DISTANCE, Objective.COST)
                .filter(objective -> {
                    long before = costOf(base, objective);
                    return areProportional(
                            losses,
                            plans.stream()
                                    .mapToDouble(plan -> (double) (costOf(plan, objective) - before))
                                    .toArray());
                })
                .findFirst()
                .orElse(Objective.VEHICLES);
    }

    /** What the search minimises under the objective, apart from vehicles. */
    public static long costOf(Plan plan, Objective objective) {
        return plan.lostPrizes()
                + plan.longestDutyCost()
                + plan.routes().stream()
                        .map(Route::schedule)
                        .mapToLong(route -> route.extraCost()
                                + (objective == Objective.COST
                                        ? route.cost()
                                        : route.distance() + route.latenessCost()))
                        .sum();
    }

    private static boolean areProportional(double[] losses, double[] costs) {
        double loss = Arrays.stream(losses).map(Math::abs).sum();
        double ratio = loss / Arrays.stream(costs).map(Math::abs).sum();
        return loss > 0
                && IntStream.range(0, SAMPLES)
                        .allMatch(i -> Math.abs(losses[i] - ratio * costs[i]) <= TOLERANCE * loss / SAMPLES);
    }
}
