package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.engine.internal.run.Search;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Algorithm 8: for as many random pairs of stops as there are requests, the best of M1 to M5 if it saves distance. */
final class Education {
    /** Only very long tours come near it. */
    private static final long MOST_EFFORT = 2 * Search.SLICE;

    private final OperatorContext context;

    Education(OperatorContext context) {
        this.context = context;
    }

    Individual educate(Individual child) {
        long until = context.effort.spent() + MOST_EFFORT;
        int stops = context.network.depot;
        Individual best = child;
        for (int pair = 0; pair < context.network.requests && context.effort.spent() < until; pair++) {
            int u = context.random.nextInt(stops);
            int v = (u + 1 + context.random.nextInt(stops - 1)) % stops;
            if (best.tripOf(u) >= 0 && best.tripOf(v) >= 0) {
                best = improve(best, u, v);
            }
        }
        return best;
    }

    /** No move may add infeasibility, so a feasible individual stays feasible. */
    Individual improve(Individual individual, int u, int v) {
        List<Move> moves = new ArrayList<>(Move.all(context, individual, u, v));
        moves.removeIf(move -> move.addedDistance >= 0);
        moves.sort(Comparator.comparingLong(move -> move.addedDistance));
        for (Move move : moves) {
            List<Trip> trips = move.trips(context);
            Individual shorter = trips == null ? null : individual.changedTo(context, trips);
            if (shorter != null && shorter.infeasibility <= individual.infeasibility) {
                return shorter;
            }
        }
        return individual;
    }
}
