package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.TimelyNeighbours;
import io.github.tandemsolver.engine.internal.run.StringRemoval;
import java.util.random.RandomGenerator;

/** String removal from a draft. */
public final class DraftStrings extends StringRemoval {
    /** Short strings come from many routes at once, which matters most where routes are full. */
    private static final int SHORT_STRING = 4;
    /** Long strings free enough of a route's time for requests that fit nowhere else. */
    private static final int LONG_STRING = 20;

    /** Reloads cut a route into trips, which are short. */
    private static final int LONG_STRING_WITH_RELOADS = 10;

    private static final double SHORT_RATE = 0.4;
    // The mean number of stops to remove grows with the longest string: from 8 for short strings to 14 for long ones.
    private static final double LEAST_REMOVED = 6.5;
    private static final double REMOVED_PER_LENGTH = 0.375;
    private static final int[][] NO_GROUPS = {};

    private final Draft draft;
    private final int longString;
    private boolean takesRelated;

    public DraftStrings(Draft draft, RandomGenerator random) {
        super(random);
        this.draft = draft;
        longString = draft.problem.kinds.stream().anyMatch(kind -> kind.reloads.length > 0)
                ? LONG_STRING_WITH_RELOADS
                : LONG_STRING;
    }

    public void removeAround(int seed) {
        takesRelated = !takesRelated;
        int served = draft.totals().stops();
        int limit = random.nextDouble() < SHORT_RATE ? SHORT_STRING : longString;
        double longest =
                Math.min(limit, served / (double) Math.max(1, draft.used().size()));
        double meanRemoved = LEAST_REMOVED + REMOVED_PER_LENGTH * longest;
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
}
