package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.IntList;
import io.github.tandemsolver.engine.internal.plan.StopTable;
import java.util.random.RandomGenerator;

/**
 * Removes strings of consecutive stops, with their partners, from routes that pass near one stop (Christiaens and
 * Vanden Berghe, 2020). That frees room and time in neighbouring routes at once.
 */
public final class StringRemoval {
    private static final int MEAN_REMOVED = 10;
    private static final int LONGEST_STRING = 10;
    private static final double SPLIT_END_RATE = 0.1;

    private final Draft draft;
    private final RandomGenerator random;
    private final IntList ruined = new IntList();

    public StringRemoval(Draft draft, RandomGenerator random) {
        this.draft = draft;
        this.random = random;
    }

    public void removeAround(int seed) {
        int served = draft.problem.source.stops().size() - draft.totals().lostStops();
        double longest = Math.min(
                LONGEST_STRING, served / (double) Math.max(1, draft.used().size()));
        int strings = (int) (1 + random.nextDouble() * (4 * MEAN_REMOVED / (1 + longest) - 1));
        strings = Math.min(strings, draft.used().size());
        ruined.clear();
        int[] neighbours = draft.problem.neighbours.of(seed);
        for (int i = 0; i < neighbours.length && ruined.size() < strings; i++) {
            int vehicle = draft.vehicleOf(StopTable.requestOf(neighbours[i]));
            if (vehicle != Draft.NONE && !draft.fleet.isClosed(vehicle) && ruined.indexOf(vehicle) < 0) {
                ruined.add(vehicle);
                releaseString(draft.route(vehicle), neighbours[i], longest);
            }
        }
        draft.closeGaps();
    }

    /** Half of the strings are split: some stops in their middle stay. */
    private void releaseString(DraftRoute route, int stop, double longest) {
        int size = route.size();
        int length = Math.min(size, (int) (1 + random.nextDouble() * Math.min(size, longest)));
        int kept = 0;
        if (length > 1 && length < size && random.nextBoolean()) {
            kept = 1;
            while (length + kept < size && random.nextDouble() > SPLIT_END_RATE) {
                kept++;
            }
        }
        int span = length + kept;
        int position = route.positionOf(stop);
        int from = random.nextInt(Math.max(1, position - span + 1), Math.min(position, size - span + 1) + 1);
        int keptFrom = kept == 0 ? from : from + random.nextInt(1, length);
        for (int i = from; i < from + span; i++) {
            if (i < keptFrom || i >= keptFrom + kept) {
                draft.release(StopTable.requestOf(route.stopAt(i)));
            }
        }
    }
}
