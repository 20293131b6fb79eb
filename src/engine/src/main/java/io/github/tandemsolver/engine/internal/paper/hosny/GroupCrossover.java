package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Comparator;
import java.util.List;

/**
 * The grouping algorithm's crossover: a run of the father's vehicles bring their requests into the mother. Those leave
 * her other routes, and whatever the same vehicles carried before is inserted again.
 */
record GroupCrossover(PlanOperator insertion) implements CrossoverOperator {
    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        List<Tour> groups = father.tours().stream()
                .sorted(Comparator.comparingInt(tour -> tour.vehicle))
                .toList();
        if (!groups.isEmpty()) {
            int one = context.random.nextInt(groups.size());
            int other = context.random.nextInt(groups.size());
            for (Tour tour : groups.subList(Math.min(one, other), Math.max(one, other) + 1)) {
                context.draft.assign(tour.vehicle, tour.stops());
            }
        }
        insertion.apply(context);
    }
}
