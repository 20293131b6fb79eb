package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.Arrays;

/**
 * The mother loses one of her routes and the requests of one of the father's, and all are inserted again. With cheapest
 * insertion this is BCRCD; with sequential construction it is Hosny and Mumford's VMX.
 */
public record RoutePoolingCrossover(PlanOperator insertion) implements CrossoverOperator {
    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        DraftEdits.randomTour(context, mother).ifPresent(tour -> context.draft.clear(tour.vehicle));
        DraftEdits.randomTour(context, father)
                .ifPresent(tour -> Arrays.stream(tour.requests()).forEach(context.draft::release));
        context.draft.closeGaps();
        insertion.apply(context);
    }
}
