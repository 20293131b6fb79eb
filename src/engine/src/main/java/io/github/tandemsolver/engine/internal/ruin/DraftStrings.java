package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.run.StringRemoval;
import java.util.random.RandomGenerator;

/** String removal from a draft. */
public final class DraftStrings extends StringRemoval {
    private static final int MEAN_REMOVED = 10;
    private static final int LONGEST_STRING = 10;

    private final Draft draft;

    public DraftStrings(Draft draft, RandomGenerator random) {
        super(random);
        this.draft = draft;
    }

    public void removeAround(int seed) {
        int served = draft.problem.source.stops().size() - draft.totals().lostStops();
        double longest = Math.min(
                LONGEST_STRING, served / (double) Math.max(1, draft.used().size()));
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
        draft.release(StopTable.requestOf(draft.route(route).stopAt(position)));
    }
}
