package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** Mutation 2: the route and another trade a random request each. */
final class DoublePairRelocation extends InterRouteMutation {
    @Override
    boolean attempt(OperatorContext context, int vehicle) {
        IntList others = IntList.of(context.draft.used().toArray());
        others.swapRemove(others.indexOf(vehicle));
        if (others.isEmpty()) {
            return false;
        }
        int other = others.pick(context.random);
        int leaving = removeAny(context, vehicle);
        int coming = removeAny(context, other);
        return leaving != Draft.NONE
                && coming != Draft.NONE
                && context.insertInto(leaving, other)
                && context.insertInto(coming, vehicle);
    }
}
