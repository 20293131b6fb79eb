package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** Algorithm 3: fills one route until nothing fits, then starts the next. */
record SequentialInsertion(Choice choice) implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        for (int pinned : context.draft.used().toArray()) {
            fill(context, pinned);
        }
        for (int vehicle = Seeds.openRoute(context); vehicle != Draft.NONE; vehicle = Seeds.openRoute(context)) {
            fill(context, vehicle);
        }
    }

    private void fill(OperatorContext context, int vehicle) {
        Shortlist list = new Shortlist(context, vehicle, choice);
        while (list.insertNext()) {}
    }
}
