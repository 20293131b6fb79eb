package io.github.tandemsolver.engine.internal.operator;

import io.github.tandemsolver.engine.internal.plan.Solution;
import java.util.List;

/** The best of so many members, drawn with replacement. */
record TournamentSelection(int entrants) implements SelectionOperator {
    @Override
    public int select(OperatorContext context, List<Solution> ranked) {
        int winner = Integer.MAX_VALUE;
        for (int i = 0; i < entrants; i++) {
            winner = Math.min(winner, context.random.nextInt(ranked.size()));
        }
        return winner;
    }
}
