package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.StringRemoval;
import java.util.random.RandomGenerator;

/** String removal from a draft. */
public final class DraftStrings extends StringRemoval {
    private static final int MEAN_REMOVED = 8;
    private static final int LONGEST_STRING = 10;

    private static final int[][] NO_GROUPS = {};

    /** Short strings come from more routes at once, which matters most where routes are full. */
    private static final int SHORT_STRING = 4;

    private static final double SHORT_RATE = 0.6;

    private final Draft draft;
    private boolean takesRelated;

    public DraftStrings(Draft draft, RandomGenerator random) {
        super(random);
        this.draft = draft;
    }

    public void removeAround(int seed) {
        takesRelated = !takesRelated;
        int served = draft.totals().stops();
        double longest = Math.min(
                random.nextDouble() < SHORT_RATE ? SHORT_STRING : LONGEST_STRING,
                served / (double) Math.max(1, draft.used().size()));
        int strings = (int) (1 + random.nextDouble() * (4 * MEAN_REMOVED / (1 + longest) - 1));
        removeStrings(
                draft.problem.neighbours.of(seed),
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
