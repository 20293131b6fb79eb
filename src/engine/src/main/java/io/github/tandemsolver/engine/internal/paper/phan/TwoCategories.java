package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import java.util.List;

/** Draws one of two categories with equal chances, and then one of its mutations. */
final class TwoCategories implements PlanOperator {
    private static final List<PlanOperator> OF_SERVICE =
            List.of(new AddRequest(), new DeleteRequest(), new ExchangeRequest());
    private static final List<PlanOperator> OF_ROUTES =
            List.of(new SwapRequests(), new MoveRequest(), new MergeShortest(), new SplitLongest());

    @Override
    public void apply(OperatorContext context) {
        List<PlanOperator> category = context.random.nextBoolean() ? OF_SERVICE : OF_ROUTES;
        category.get(context.random.nextInt(category.size())).apply(context);
    }
}
