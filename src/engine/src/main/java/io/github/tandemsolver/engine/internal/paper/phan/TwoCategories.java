package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import java.util.List;

/** Draws one of two categories with equal chances, and then one of its mutations. */
final class TwoCategories implements PlanOperator {
    private static final List<PlanOperator> OF_SERVICE =
            List.of(RequestMutations::add, RequestMutations::delete, RequestMutations::exchange);
    private static final List<PlanOperator> OF_ROUTES = List.of(
            RequestMutations::swap,
            RequestMutations::move,
            RouteMutations::mergeShortest,
            RouteMutations::splitLongest);

    @Override
    public void apply(OperatorContext context) {
        List<PlanOperator> category = context.random.nextBoolean() ? OF_SERVICE : OF_ROUTES;
        category.get(context.random.nextInt(category.size())).apply(context);
    }
}
