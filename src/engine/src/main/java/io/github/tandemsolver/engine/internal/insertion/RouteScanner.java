package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.ExactCheck;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.random.RandomGenerator;

/**
 * Finds the cheapest valid gaps for a request in one route, checking each in constant time. What it finds is always
 * valid. It can overlook a place only where a detour is quicker or cheaper than the direct leg.
 */
public final class RouteScanner {
    /** Above the cost of any insertion, yet safe to add to. */
    public static final long UNLIMITED = Long.MAX_VALUE / 4;

    /** Longer routes that break a rule are not worth trying every pair of gaps on. */
    private static final int LONGEST_TO_MEND = 24;

    private final Draft draft;
    private final StopTable table;
    private final CheapestPlace best;
    private final SingleScan singles;
    private final PairScan pairs;

    public RouteScanner(Draft draft, RandomGenerator random) {
        this.draft = draft;
        table = draft.problem.stops;
        best = new CheapestPlace(draft, random);
        singles = new SingleScan(draft, best);
        pairs = new PairScan(draft, best);
    }

    /** The chance of passing over a place that would be the best so far. */
    public void blinkRate(double rate) {
        best.blinkRate(rate);
    }

    /** Whether the request fits for less than the limit. Mending a broken route counts as cheaper than anything else. */
    public boolean scan(DraftRoute route, int request, long limit) {
        best.reset(route, request, limit);
        if (route.admits(request) && draft.mayJoin(request, route.vehicle)) {
            if (!route.valid) {
                scanBroken(route, request);
            } else if (table.isPair(request)) {
                pairs.scan(route, request);
            } else {
                singles.scan(route, request);
            }
        }
        return best.firstGap >= 0;
    }

    /** What the place found adds to the route's cost. */
    public long cost() {
        return best.base + best.cost;
    }

    public int firstGap() {
        return best.firstGap;
    }

    public int lastGap() {
        return best.lastGap;
    }

    /** No place in the route scanned last is cheaper than this, whether or not it was passed over. */
    long lowerBound() {
        return best.base + best.lowerBound;
    }

    private void scanBroken(DraftRoute route, int request) {
        ExactCheck exact = draft.exact;
        for (int first = route.kind.pinned; route.size <= LONGEST_TO_MEND && first <= route.size; first++) {
            for (int last = first; last <= (table.isPair(request) ? route.size : first); last++) {
                if (exact.allows(route, request, first, last)) {
                    best.consider(route, first, last, exact.cost() - route.cost - UNLIMITED, exact.duty());
                }
            }
        }
    }
}
