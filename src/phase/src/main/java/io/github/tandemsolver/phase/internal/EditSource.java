package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import io.github.tandemsolver.phase.internal.TimefoldLine.EditMove;
import java.util.Iterator;
import java.util.Random;

/** A random source of edits, as a move iterator factory. */
public interface EditSource<S> extends MoveIteratorFactory<S, EditMove<S>> {
    /** Called by the solver only. */
    Edit<S> nextEdit(ScoreDirector<S> scoreDirector, Random random);

    /** Whether the phase should end. */
    default boolean hasEnded() {
        return false;
    }

    @Override
    default long getSize(ScoreDirector<S> scoreDirector) {
        return 1;
    }

    @Override
    default Iterator<EditMove<S>> createOriginalMoveIterator(ScoreDirector<S> scoreDirector) {
        throw new IllegalStateException(
                "The moveIteratorFactoryClass (%s) needs the selectionOrder RANDOM.\nMaybe remove the selectionOrder."
                        .formatted(getClass().getName()));
    }

    @Override
    default Iterator<EditMove<S>> createRandomMoveIterator(ScoreDirector<S> scoreDirector, Random random) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !hasEnded();
            }

            @Override
            public EditMove<S> next() {
                return new EditMove<>(nextEdit(scoreDirector, random));
            }
        };
    }
}
