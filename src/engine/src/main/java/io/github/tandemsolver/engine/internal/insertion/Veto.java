package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.plan.DraftRoute;

/** Keeps requests off routes, for reasons that the problem doesn't state and that may change during a search. */
@FunctionalInterface
public interface Veto {
    Veto NONE = (route, request) -> false;

    /** The request may or may not be on the route already. */
    boolean forbids(DraftRoute route, int request);
}
