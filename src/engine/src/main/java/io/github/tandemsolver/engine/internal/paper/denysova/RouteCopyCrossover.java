package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;

/** RCX: each route of the mother stays with even odds; the other requests are inserted in the father's order. */
final class RouteCopyCrossover implements CrossoverOperator {
    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        for (Tour tour : mother.tours()) {
            if (context.random.nextBoolean()) {
                context.draft.clear(tour.vehicle);
            }
        }
        Insertion.inOrder(context, DraftEdits.poolInOrderOf(context, father).toArray());
    }
}
