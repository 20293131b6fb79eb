package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;

/** Algorithm 2: each request, in random order, takes its cheapest place in the first route that has one. */
final class FirstFit implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        IndexSet used = context.draft.used();
        for (int request : Edits.shuffled(context, context.draft.unserved().toArray())) {
            int route = 0;
            while (route < used.size() && !context.insertInto(request, used.get(route))) {
                route++;
            }
            if (route == used.size()) {
                context.openRoute(request);
            }
        }
    }
}
