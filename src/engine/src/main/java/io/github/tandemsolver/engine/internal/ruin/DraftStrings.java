package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.TimelyNeighbours;
import io.github.tandemsolver.engine.internal.run.StringRemoval;
import java.util.random.RandomGenerator;

/** String removal from a draft. */
public final class DraftStrings extends StringRemoval {
    /** Short strings come from many routes at once, which matters most where routes are full. */
    private static final int SHORT_STRING = 4;

    // The mean number of stops to remove grows with the longest string: from 8 for short strings to 14 for the longest.
    private static final double LEAST_REMOVED = 6.5;
    private static final double REMOVED_PER_LENGTH = 0.375;

    // To make room for a pair, a few stops leave a few routes.
    private static final int MOST_ROUTES_FOR_PAIR = 3;
    private static final double LONGEST_FOR_PAIR = 2.5;

    private static final int[][] NO_GROUPS = {};

    private final Draft draft;
    private final NearMisses nearMisses;
    private Sizes sizes;
    private boolean takesRelated;

    public DraftStrings(Draft draft, RandomGenerator random) {
        super(random);
        this.draft = draft;
        nearMisses = new NearMisses(draft, random);
        sizes = Sizes.of(draft.problem);
    }

    void removeFewPairs() {
        sizes = Sizes.FEW_PAIRS;
    }

    /**
     * Removes strings where the pickup and the delivery of an unserved pair would go. A pair needs room at both ends in
     * one route, which strings around a single stop seldom give it.
     */
    void makeRoomFor(int pair) {
        takesRelated = !takesRelated;
        nearMisses.measure(pair);
        for (int routes = 1 + random.nextInt(MOST_ROUTES_FOR_PAIR); routes > 0 && nearMisses.hasNext(); routes--) {
            int vehicle = nearMisses.next();
            releaseBeside(vehicle, nearMisses.pickupGap(vehicle));
            releaseBeside(vehicle, nearMisses.deliveryGap(vehicle));
        }
        draft.closeGaps();
    }

    private void releaseBeside(int vehicle, int gap) {
        int position = Math.max(1, Math.min(sizeOf(vehicle), gap + random.nextInt(2)));
        releaseString(vehicle, position, LONGEST_FOR_PAIR);
    }

    public void removeAround(int seed) {
        takesRelated = !takesRelated;
        int served = draft.totals().stops();
        int limit = random.nextDouble() < sizes.shortRate ? SHORT_STRING : sizes.longString;
        double longest =
                Math.min(limit, served / (double) Math.max(1, draft.used().size()));
        double meanRemoved = sizes.scale * (LEAST_REMOVED + REMOVED_PER_LENGTH * longest);
        int strings = (int) (1 + random.nextDouble() * (4 * meanRemoved / (1 + longest) - 1));
        TimelyNeighbours timely = draft.problem.timelyNeighbours;
        removeStrings(
                timely != null && random.nextBoolean() ? timely.of(seed) : draft.problem.neighbours.of(seed),
                Math.min(strings, draft.used().size()),
                longest);
        draft.closeGaps();
    }

    @Override
    protected int routeOf(int stop) {
        int vehicle = draft.vehicleOf(StopTable.requestOf(stop));
        return vehicle == Draft.NONE || draft.fleet.isClosed(vehicle) ? -1 : vehicle;
    }

    @Override
    protected int sizeOf(int route) {
        return draft.route(route).size();
    }

    @Override
    protected int positionOf(int stop, int route) {
        return draft.route(route).positionOf(stop);
    }

    @Override
    protected void release(int route, int position) {
        int request = StopTable.requestOf(draft.route(route).stopAt(position));
        draft.release(request);
        // A request can change its vehicle only together with those related to it.
        for (int[] group : takesRelated ? draft.problem.related.groupsOf(request) : NO_GROUPS) {
            for (int other : group) {
                draft.release(other);
            }
        }
    }

    /** How much is removed, by the kind of problem. */
    private enum Sizes {
        /** Long strings free enough of a route's time for requests that fit nowhere else. */
        SINGLE_STOPS(20, 0.4, 1),
        /** Reloads cut a route into trips, which are short. */
        RELOADS(10, 0.4, 1),
        /** Each stop takes its partner with it, and a pair is slow to insert. */
        PAIRS(10, 0.6, 0.85),
        /** In a fleet that is too small, a large ruin is seldom put together again. */
        FEW_PAIRS(10, 0.8, 0.6);

        final int longString;
        final double shortRate;
        /** Of the mean number of stops to remove. */
        final double scale;

        Sizes(int longString, double shortRate, double scale) {
            this.longString = longString;
            this.shortRate = shortRate;
            this.scale = scale;
        }

        static Sizes of(IndexedProblem problem) {
            if (!problem.stops.hasSingles) {
                return PAIRS;
            }
            return problem.kinds.stream().anyMatch(kind -> kind.reloads.length > 0) ? RELOADS : SINGLE_STOPS;
        }
    }
}
