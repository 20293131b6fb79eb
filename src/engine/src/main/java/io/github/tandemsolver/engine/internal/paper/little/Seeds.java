package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;

/** Starts new routes. */
final class Seeds {
    private Seeds() {}

    /** Puts a random unserved request on an idle vehicle. Returns that, or {@link Draft#NONE} if none can take one. */
    static int openRoute(OperatorContext context) {
        return openRoute(context, IntList.of(context.draft.unserved().toArray()));
    }

    /** The same for some of the unserved requests. Those that it tries leave the list. */
    static int openRoute(OperatorContext context, IntList waiting) {
        int vehicle = Draft.NONE;
        while (vehicle == Draft.NONE && !waiting.isEmpty()) {
            context.draft.effort.add(2);
            vehicle = context.openRoute(waiting.swapRemove(context.random.nextInt(waiting.size())));
        }
        return vehicle;
    }
}
