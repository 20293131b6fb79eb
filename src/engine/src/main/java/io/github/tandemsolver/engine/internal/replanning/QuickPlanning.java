package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.internal.algorithm.SearchSettings;
import io.github.tandemsolver.engine.internal.config.Settings;
import io.github.tandemsolver.engine.internal.insertion.Construction;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.run.Search;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;

/** Gives the requests that a change has left unserved a place, while its caller waits. */
public final class QuickPlanning {
    private static final Duration LONGEST_SEARCH = Duration.ofMillis(200);

    private QuickPlanning() {}

    /** Inserts them. If that leaves out more than the plan before the change did, it searches for a moment. */
    public static Plan after(Plan before, Plan changed) {
        if (changed.unserved().isEmpty()) {
            return changed;
        }
        Solution inserted = Construction.complete(changed, new SplittableRandom(0));
        Plan plan = inserted.toPlan();
        Set<Request> waiting = new HashSet<>(plan.unserved());
        before.unserved().forEach(waiting::remove);
        if (inserted.lostStops() == 0 || waiting.isEmpty()) {
            return plan;
        }
        long end = System.nanoTime() + LONGEST_SEARCH.toNanos();
        try (Search<Solution> search =
                new SearchSettings(Settings.NONE.with("timeHint", LONGEST_SEARCH)).start(plan, 0)) {
            while (System.nanoTime() < end) {
                search.advance(Search.SLICE / 20);
            }
            return search.best().toPlan();
        }
    }
}
