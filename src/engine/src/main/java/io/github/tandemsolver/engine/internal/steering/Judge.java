package io.github.tandemsolver.engine.internal.steering;

import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.internal.plan.Solution;

/** The app's own score, which may know rules and costs that the problem doesn't. */
public interface Judge {
    Verdict rate(Plan plan);

    /** Whether the app's model allows no unserved request, as writing this plan shows. */
    boolean placesUnserved(Plan incomplete);

    /** Called at most once, if such a model's requests don't all fit. */
    default void noteOverbooking(Plan incomplete) {}

    /** Called if the score ranks plans by another objective than the problem's. */
    default void noteObjective(Objective followed) {}

    /** Called at most once, with two solutions that the judge and the engine see differently. */
    void noteDisagreement(Solution one, Solution other);
}
