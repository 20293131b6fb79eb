package io.github.tandemsolver.engine.internal.fleet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Makes one attempt at saving a vehicle out of those of several threads. They pool their {@link Absences}, and go on
 * from the plan that has come closest. Giving each thread a part of the plan does worse: an unserved request needs
 * all routes to choose from.
 */
public final class SharedAttempt {
    private SharedAttempt() {}

    /** The minimisers must stand still. */
    public static void meet(List<FleetMinimiser> minimisers) {
        if (minimisers.size() < 2) {
            return;
        }
        Absences.pool(minimisers.stream()
                .map(minimiser -> minimiser.ejectionSearch.absences)
                .toList());
        List<EjectionSearch> searches = minimisers.stream()
                .filter(FleetMinimiser::aimsOnlyAtDropping)
                .map(minimiser -> minimiser.ejectionSearch)
                .toList();
        if (searches.size() < 2) {
            return;
        }
        EjectionSearch leader = Collections.min(
                searches, Comparator.comparingInt(EjectionSearch::fleet).thenComparingLong(EjectionSearch::trouble));
        for (EjectionSearch search : searches) {
            // One that aims at a larger fleet is about to get a new goal from the best plan.
            if (!search.equals(leader) && search.fleet() == leader.fleet()) {
                search.continueFrom(leader.current());
            }
        }
    }
}
