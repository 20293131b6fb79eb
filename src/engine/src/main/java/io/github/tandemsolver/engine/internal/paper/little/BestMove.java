package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.RouteOperator;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the best move of a neighbourhood. A route too long for that is searched in stretches that overlap by half, and
 * gets the best move of each.
 */
record BestMove(Moves moves, boolean blocked) implements RouteOperator {
    @Override
    public boolean improve(OperatorContext context, int vehicle) {
        DraftRoute route = context.draft.route(vehicle);
        boolean improved = false;
        for (int from = route.kind.pinned, to = from; to < route.size(); from += moves.longestStretch() / 2) {
            to = Math.min(route.size(), from + moves.longestStretch());
            Stretch stretch = blocked
                    ? new BlockedStretch(context.problem, route, from, to)
                    : new PlainStretch(context.problem, route, from, to);
            Judge judge = new Judge(context, route, stretch, from);
            moves.propose(stretch, context.random, judge);
            improved |= judge.best != null && context.reorderIfCheaper(vehicle, judge.best);
        }
        return improved;
    }

    /** Keeps the cheapest valid order. Only moves whose legs cost less than its legs get the full check. */
    private static final class Judge implements Consumer<Move> {
        private final OperatorContext context;
        private final DraftRoute route;
        private final Stretch stretch;
        private final int offset;
        private final int[] trial;
        private int @Nullable [] best;
        private long bestCost;
        private long bestLegCost;

        Judge(OperatorContext context, DraftRoute route, Stretch stretch, int offset) {
            this.context = context;
            this.route = route;
            this.stretch = stretch;
            this.offset = offset;
            trial = route.stops();
            bestCost = route.cost();
            bestLegCost = stretch.legCost(new Move().startAt(stretch.units()));
            context.draft.effort.add(20 + 2 * trial.length);
        }

        @Override
        public void accept(Move move) {
            context.draft.effort.add(stretch.effortOfPricing());
            long legCost = stretch.legCost(move);
            if (legCost >= bestLegCost) {
                return;
            }
            int[] positions = stretch.positionsAfter(move);
            for (int i = 0; i < positions.length; i++) {
                trial[offset + i] = stretch.stops[positions[i]];
            }
            long cost = context.sequences.cost(route, trial, bestCost);
            if (cost < bestCost) {
                best = trial.clone();
                bestCost = cost;
                bestLegCost = legCost;
            }
        }
    }
}
