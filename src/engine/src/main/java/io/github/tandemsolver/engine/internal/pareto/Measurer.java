package io.github.tandemsolver.engine.internal.pareto;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.RouteCost;
import io.github.tandemsolver.engine.internal.plan.ExactCheck;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.List;

/** Measures solutions by any criterion. For one thread. */
public final class Measurer {
    private final IndexedProblem problem;
    private final ExactCheck exact;

    public Measurer(IndexedProblem problem, Effort effort) {
        this.problem = problem;
        exact = new ExactCheck(problem, effort);
    }

    /** Less is better in each: a maximised criterion is negated. */
    public long[] measure(Solution solution, List<Criterion> criteria) {
        long[] values = new long[criteria.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = measure(solution, criteria.get(i));
        }
        return values;
    }

    /** Less is better: a maximised criterion is negated. */
    public long measure(Solution solution, Criterion criterion) {
        long total = 0;
        for (Tour tour : solution.tours()) {
            long value = measure(tour, criterion);
            total = (criterion == Criterion.LONGEST_ROUTE || criterion == Criterion.LONGEST_DUTY)
                    ? Math.max(total, value)
                    : total + value;
        }
        return total;
    }

    /** Less is better: a maximised criterion is negated. */
    public long measure(Tour tour, Criterion criterion) {
        return switch (criterion) {
            case VEHICLES -> 1;
            case DISTANCE, LONGEST_ROUTE ->
                costsItsDistance(tour) ? tour.cost : tour.details(exact).distance();
            case DEMAND -> -tour.details(exact).demand();
            case WAITING -> tour.details(exact).waiting();
            case DURATION, LONGEST_DUTY -> tour.details(exact).duration();
            case LATENESS -> tour.details(exact).lateness();
        };
    }

    private boolean costsItsDistance(Tour tour) {
        return problem.source.objective() != Objective.COST
                && !problem.kindOf(tour.vehicle).rules.has(Prices.LATENESS)
                && problem.kindOf(tour.vehicle).vehicle.extraCost().equals(RouteCost.NONE);
    }
}
