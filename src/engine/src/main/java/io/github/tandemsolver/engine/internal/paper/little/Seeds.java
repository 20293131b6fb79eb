package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.operator.Workshop;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.IntList;

/** Starts new routes. */
final class Seeds {
    private Seeds() {}

    /** Puts a random unserved request on an idle vehicle. Returns that, or {@link Draft#NONE} if none can take one. */
    static int openRoute(Workshop shop) {
        return openRoute(shop, IntList.of(shop.draft.unserved().toArray()));
    }

    /** The same for some of the unserved requests. Those that it tries leave the list. */
    static int openRoute(Workshop shop, IntList waiting) {
        int vehicle = Draft.NONE;
        while (vehicle == Draft.NONE && !waiting.isEmpty()) {
            shop.draft.effort.add(2);
            vehicle = shop.openRoute(waiting.swapRemove(shop.random.nextInt(waiting.size())));
        }
        return vehicle;
    }
}
