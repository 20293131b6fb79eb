package io.github.tandemsolver.engine.internal.insertion;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Makes room for a request by ejecting the one or two others that weigh least, as in guided ejection search (Nagata and
 * Kobayashi, 2010).
 */
public final class Ejector {
    /** Pairs grow with the square of a route's length, so only so many stops are walked for them. */
    private static final int PAIR_EFFORT = 10_000;

    /** Among more requests, a single one that weighs little is nearly always found, and pairs are the last resort. */
    private static final int MOST_FOR_PAIRS = 120;

    /** For routes up to this size, a copy without each of their requests is kept until they change. */
    private static final int LONGEST_KEPT = 100;

    private final Draft draft;
    private final RouteScanner scanner;
    private final RandomGenerator random;
    private final @Nullable DraftRoute[] trials;
    private final @Nullable DraftRoute[] without;

    /** By request: the version of the route that its copy was made from. */
    private final long[] copiedAt;

    private final IntList aboard = new IntList();
    private long lightest;
    private int vehicle;
    private int first;
    private int second;

    public Ejector(Draft draft, RandomGenerator random) {
        this.draft = draft;
        this.random = random;
        scanner = new RouteScanner(draft, random);
        trials = new DraftRoute[draft.problem.kinds.size()];
        without = new DraftRoute[draft.problem.requestCount];
        copiedAt = new long[without.length];
    }

    /** Serves an unserved request in place of others, and tells whether it could. */
    public boolean insert(int request, long[] weights) {
        lightest = Long.MAX_VALUE;
        vehicle = Draft.NONE;
        IndexSet used = draft.used();
        int offset = random.nextInt(Math.max(1, used.size()));
        for (int i = 0; i < used.size(); i++) {
            tryEach(draft.route(used.get((offset + i) % used.size())), request, weights);
        }
        boolean triesPairs = vehicle == Draft.NONE || weights.length <= MOST_FOR_PAIRS;
        long until = draft.effort.spent() + (triesPairs ? PAIR_EFFORT : 0);
        for (int i = 0; i < used.size() && draft.effort.spent() < until; i++) {
            tryPairs(draft.route(used.get((offset + i) % used.size())), request, weights, until);
        }
        if (vehicle == Draft.NONE) {
            return false;
        }
        draft.release(first);
        draft.release(second);
        draft.closeGaps();
        draft.settle();
        scanner.scan(draft.route(vehicle), request, RouteScanner.UNLIMITED);
        draft.insert(request, vehicle, scanner.firstGap(), scanner.lastGap());
        return true;
    }

    private void tryEach(DraftRoute route, int request, long[] weights) {
        listLighter(route, weights);
        for (int i = 0; i < aboard.size() && weights[aboard.get(i)] < lightest; i++) {
            tryWithout(route, request, aboard.get(i), aboard.get(i), weights[aboard.get(i)]);
        }
    }

    private void tryPairs(DraftRoute route, int request, long[] weights, long until) {
        listLighter(route, weights);
        for (int i = 1; i < aboard.size() && draft.effort.spent() < until; i++) {
            for (int j = 0; j < i && weights[aboard.get(i)] + weights[aboard.get(j)] < lightest; j++) {
                tryWithout(
                        route, request, aboard.get(i), aboard.get(j), weights[aboard.get(i)] + weights[aboard.get(j)]);
            }
        }
    }

    /** Lists the route's free requests that weigh less than the best ejection so far, lightest first. */
    private void listLighter(DraftRoute route, long[] weights) {
        aboard.clear();
        for (int position = 1; position <= route.size; position++) {
            int other = StopTable.requestOf(route.stop[position]);
            if (!StopTable.isDelivery(route.stop[position])
                    && weights[other] < lightest
                    && !draft.problem.isBound(other)) {
                aboard.add(other);
            }
        }
        aboard.sortBy(weights);
        draft.effort.add(route.size / 2);
    }

    private void tryWithout(DraftRoute route, int request, int one, int other, long weight) {
        DraftRoute trial = one == other && route.size <= LONGEST_KEPT
                ? keptWithout(route, one)
                : copyWithout(route, one, other, trials, route.kind.index);
        if (trial.valid && scanner.scan(trial, request, RouteScanner.UNLIMITED)) {
            lightest = weight;
            vehicle = route.vehicle;
            first = one;
            second = other;
        }
    }

    private DraftRoute keptWithout(DraftRoute route, int request) {
        DraftRoute kept = without[request];
        if (kept != null && copiedAt[request] == draft.versions[route.vehicle]) {
            return kept;
        }
        copiedAt[request] = draft.versions[route.vehicle];
        return copyWithout(route, request, request, without, request);
    }

    private DraftRoute copyWithout(DraftRoute route, int one, int other, @Nullable DraftRoute[] copies, int index) {
        DraftRoute copy = copies[index];
        // Only relations tell the vehicles of a kind apart.
        if (copy == null
                || !copy.kind.equals(route.kind)
                || (copy.vehicle != route.vehicle && draft.problem.related.exist)) {
            copy = new DraftRoute(draft.problem, route.vehicle);
            copies[index] = copy;
        }
        copy.copyWithout(route, one, other);
        if (route.kind.needsExactCheck) {
            draft.exact.judge(copy);
        }
        draft.effort.add(route.size);
        return copy;
    }
}
