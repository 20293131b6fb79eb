package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * ERX and its variants: the mother takes the father's best route, and then loses her short routes and her worst one.
 * Routes are scored by their cost a stop.
 */
record ExchangeRouteCrossover(PlanOperator insertion) implements CrossoverOperator {
    /** A route with fewer requests is short. */
    private static final int CUTOFF = 3;

    private static final Comparator<Tour> BY_SCORE =
            Comparator.comparingDouble(tour -> (double) tour.cost / tour.size());

    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        int adopted = father.tours().stream()
                .min(BY_SCORE)
                .map(best -> Repairs.adopt(context.draft, best))
                .orElse(Draft.NONE);
        List<Tour> kept = new ArrayList<>();
        for (Tour tour : context.finish().tours()) {
            if (tour.vehicle == adopted) {
                continue;
            }
            if (context.freeRequests(tour.vehicle).size() < CUTOFF) {
                context.draft.clear(tour.vehicle);
            } else {
                kept.add(tour);
            }
        }
        kept.stream().max(BY_SCORE).ifPresent(worst -> context.draft.clear(worst.vehicle));
        insertion.apply(context);
    }
}
