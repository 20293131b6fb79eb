package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Matrix;

/** The summary of a limit on anything that adds up leg by leg. */
final class LegSum implements RouteSummary {
    private final Matrix.Entries leg;
    private final long limit;
    private long sum;

    LegSum(Matrix.Entries leg, long limit) {
        this.leg = leg;
        this.limit = limit;
    }

    @Override
    public long rebuild(RouteView route) {
        sum = 0;
        for (int gap = 0; gap <= route.size() && route.size() > 0; gap++) {
            sum += leg.get(route.locationAt(gap), route.locationAt(gap + 1));
        }
        return sum > limit ? FORBIDDEN : 0;
    }

    @Override
    public long price(RouteView route, Insertion insertion) {
        return sum + insertion.detour(route, leg) > limit ? FORBIDDEN : 0;
    }
}
