package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.internal.plan.Solution;

/** The app's own score, which may know rules and costs that the problem doesn't. */
public interface Judge {
    Verdict rate(Solution solution);

    /** Called at most once, with two solutions that the judge and the engine see differently. */
    void noteDisagreement(Solution one, Solution other);
}
