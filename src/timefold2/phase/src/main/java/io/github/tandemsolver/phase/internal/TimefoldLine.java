package io.github.tandemsolver.phase.internal;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.impl.heuristic.move.AbstractSelectorBasedMove;
import ai.timefold.solver.core.impl.move.VariableChangeRecordingScoreDirector;
import ai.timefold.solver.core.impl.score.constraint.ConstraintMatchTotal;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import ai.timefold.solver.core.impl.score.director.stream.BavetConstraintStreamScoreDirector;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.phase.api.RoutingSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.SequencedCollection;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;

/** The version for Timefold 2 of the class with this name in {@code tandem-phase}. */
public final class TimefoldLine {
    public static final int MAJOR = 2;

    private TimefoldLine() {}

    static <S> void write(RoutingSolution<S> solution, Plan plan, ScoreDirector<S> scoreDirector) {
        solution.write(plan, new ScoreDirectorWriter(scoreDirector));
    }

    static boolean hasConstraintMatches(InnerScoreDirector<?, ?> scoreDirector) {
        return scoreDirector instanceof BavetConstraintStreamScoreDirector;
    }

    static String nameOf(ConstraintMatchTotal<?> total) {
        return total.getConstraintRef().id();
    }

    /** A command that is given a score director. */
    public interface Command<S> extends PhaseCommand<S> {
        void changeWorkingSolution(ScoreDirector<S> scoreDirector, BooleanSupplier isPhaseTerminated);

        /** The context offers no score director, but a move gets to see it. */
        @Override
        default void changeWorkingSolution(PhaseCommandContext<S> context) {
            AtomicReference<ScoreDirector<S>> seen = new AtomicReference<>();
            context.execute(new EditMove<>(new Edit<S>("keep the routes", List.of(), seen::set)));
            ScoreDirector<S> director = requireNonNull(seen.get());
            changeWorkingSolution(
                    director instanceof VariableChangeRecordingScoreDirector<S, ?> recording
                            ? requireNonNull(recording.getBacking())
                            : director,
                    context::isPhaseTerminated);
        }
    }

    /** An {@link Edit} as a move. It is always doable, so that even one that changes nothing makes a step. */
    public static final class EditMove<S> extends AbstractSelectorBasedMove<S> {
        private final Edit<S> edit;

        EditMove(Edit<S> edit) {
            this.edit = edit;
        }

        @Override
        protected void execute(VariableDescriptorAwareScoreDirector<S> scoreDirector) {
            edit.action().accept(scoreDirector);
        }

        @Override
        public String describe() {
            return edit.description();
        }

        @Override
        public SequencedCollection<Object> getPlanningEntities() {
            return new ArrayList<>(edit.entities());
        }

        @Override
        public SequencedCollection<Object> getPlanningValues() {
            return getPlanningEntities();
        }

        @Override
        public String toString() {
            return edit.description() + " " + edit.entities();
        }
    }
}
