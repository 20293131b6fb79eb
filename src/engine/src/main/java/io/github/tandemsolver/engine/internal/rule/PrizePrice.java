package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;

/** What it costs to leave an optional request out. Such a request doesn't count among those that a plan fails to serve. */
public final class PrizePrice extends SideConstraint {
    PrizePrice() {
        super("Lost prizes");
        isInline = true;
        isKnownWithReloads = true;
    }

    @Override
    public boolean appliesTo(Request request) {
        return request.isOptional();
    }

    public long of(Request unserved) {
        return unserved.prize();
    }
}
