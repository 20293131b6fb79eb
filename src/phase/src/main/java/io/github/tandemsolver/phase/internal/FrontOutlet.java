package io.github.tandemsolver.phase.internal;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import io.github.tandemsolver.engine.api.ParetoFront;
import io.github.tandemsolver.phase.api.FrontCarrier;
import java.util.concurrent.atomic.AtomicReference;

/** Hands one phase's fronts to its solution, if that is a {@link FrontCarrier}. */
public final class FrontOutlet<S> {
    private final WorkingSolution<S> working;
    private final Score<?> startingScore;
    private final AtomicReference<ParetoFront> inherited;
    private final AtomicReference<ParetoFront> own = new AtomicReference<>(ParetoFront.EMPTY);

    private final ParetoFront earlier;
    private boolean improved;

    public FrontOutlet(ScoreDirector<S> scoreDirector) {
        working = new WorkingSolution<>(scoreDirector);
        startingScore = working.score();
        if (scoreDirector.getWorkingSolution() instanceof FrontCarrier carrier) {
            inherited = carrier.frontReference();
            carrier.replaceFrontReference(own);
        } else {
            inherited = own;
        }
        earlier = requireNonNull(inherited.get());
        improved = inherited.equals(own);
    }

    /**
     * Until the phase improves the score, the solver's best solution is a clone from before it, with the inherited
     * reference. After that, a solution of an earlier solve that shares this reference gets its own front back.
     */
    public void publish(ParetoFront front) {
        own.set(front);
        if (!improved) {
            improved = !working.score().equals(startingScore);
            inherited.set(improved && !earlier.members().isEmpty() ? earlier : front);
        }
    }

    /** The last step may have been the first to improve. */
    public void close() {
        publish(requireNonNull(own.get()));
    }
}
