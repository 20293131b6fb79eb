package io.github.tandemsolver.electric.internal.sgxx;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Algorithm 7: a new schedule by tightness alone, and then the repair operators for each late request. */
final class Repair {
    /** For one child, so that a step stays short however much is late. */
    private static final long MOST_EFFORT = 2 * Search.SLICE;

    private final OperatorContext context;
    private final RepairOperators operators;

    Repair(OperatorContext context, Demand demand) {
        this.context = context;
        operators = new RepairOperators(context, demand);
    }

    /** Never more infeasible than the child. */
    Individual repair(Individual child) {
        if (child.isFeasible()) {
            return child;
        }
        long until = context.effort.spent() + MOST_EFFORT;
        Individual rescheduled = requireNonNull(Sequencing.schedule(context, child.trips, 1));
        Individual best = rescheduled.infeasibility < child.infeasibility ? rescheduled : child;
        for (int request : best.lateRequests()) {
            if (context.effort.spent() < until && best.isLate(request)) {
                best = rescue(best, request);
            }
        }
        return best;
    }

    /** The shortest success of the first operator that has one. Failing that, whatever came closest. */
    private Individual rescue(Individual individual, int late) {
        Individual closest = individual;
        for (int operator : context.sample(RepairOperators.COUNT, RepairOperators.COUNT, any -> true)) {
            List<List<Trip>> proposals = new ArrayList<>(operators.propose(operator + 1, individual, late));
            proposals.sort(Comparator.comparingLong(OperatorContext::distanceOf));
            for (List<Trip> trips : proposals) {
                context.effort.add(4 * trips.size());
                Individual changed = individual.changedTo(context, trips);
                if (changed != null && changed.infeasibility < individual.infeasibility) {
                    if (!changed.isLate(late)) {
                        return changed;
                    }
                    closest = changed.infeasibility < closest.infeasibility ? changed : closest;
                }
            }
        }
        return closest;
    }
}
