package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.constraint.ConstraintMatchTotal;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.phase.api.RoutingSolution;
import java.util.Collection;

/** All that differs between Timefold 1 and 2 by more than a name. The {@code -tf2} artifacts have their own version of it. */
public final class TimefoldLine {
    public static final int MAJOR = 1;

    private TimefoldLine() {}

    static <S> void write(RoutingSolution<S> solution, Plan plan, ScoreDirector<S> scoreDirector) {
        solution.apply(plan, scoreDirector);
    }

    static boolean hasConstraintMatches(InnerScoreDirector<?, ?> scoreDirector) {
        return scoreDirector.getScoreDirectorFactory().supportsConstraintMatching();
    }

    static String nameOf(ConstraintMatchTotal<?> total) {
        return total.getConstraintRef().constraintName();
    }

    /** A command that is given a score director. */
    public interface Command<S> extends PhaseCommand<S> {}

    /** An {@link Edit} as a move. It is always doable, so that even one that changes nothing makes a step. */
    public static final class EditMove<S> extends AbstractMove<S> {
        private final Edit<S> edit;

        EditMove(Edit<S> edit) {
            this.edit = edit;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<S> scoreDirector) {
            return true;
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<S> scoreDirector) {
            edit.action().accept(scoreDirector);
        }

        @Override
        public String getSimpleMoveTypeDescription() {
            return edit.description();
        }

        @Override
        public Collection<?> getPlanningEntities() {
            return edit.entities();
        }

        @Override
        public Collection<?> getPlanningValues() {
            return edit.entities();
        }

        @Override
        public String toString() {
            return edit.description() + " " + edit.entities();
        }
    }
}
