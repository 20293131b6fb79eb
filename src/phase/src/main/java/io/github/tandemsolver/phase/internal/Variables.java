package io.github.tandemsolver.phase.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;

/** What only Timefold's descriptors know of an app's planning variables. */
public final class Variables {
    private Variables() {}

    public static boolean allowsUnassignedValues(ScoreDirector<?> scoreDirector) {
        ListVariableDescriptor<?> variable = ((VariableDescriptorAwareScoreDirector<?>) scoreDirector)
                .getSolutionDescriptor()
                .getListVariableDescriptor();
        return variable != null && variable.allowsUnassignedValues();
    }

    /** Whether this is a {@code ScoreJudge}'s copy of the solution, which need not be initialized. */
    public static boolean isJudgesCopy(ScoreDirector<?> scoreDirector) {
        return scoreDirector instanceof InnerScoreDirector<?, ?> inner && inner.isDerived();
    }

    public static <S> boolean isPinned(Object entity, ScoreDirector<S> scoreDirector) {
        return !((VariableDescriptorAwareScoreDirector<S>) scoreDirector)
                .getSolutionDescriptor()
                .findEntityDescriptorOrFail(entity.getClass())
                .isMovable(scoreDirector.getWorkingSolution(), entity);
    }

    /** How many leading values of an entity's list variable are pinned. */
    public static int pinnedValues(Object entity, ScoreDirector<?> scoreDirector) {
        return ((VariableDescriptorAwareScoreDirector<?>) scoreDirector)
                .getSolutionDescriptor()
                .getListVariableDescriptor()
                .getFirstUnpinnedIndex(entity);
    }
}
