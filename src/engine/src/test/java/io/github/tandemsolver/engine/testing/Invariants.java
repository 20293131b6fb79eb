package io.github.tandemsolver.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import java.util.Collections;
import java.util.List;

/** What must hold of every solution of the search, recomputed from scratch. */
public final class Invariants {
    private Invariants() {}

    /** No request is lost, doubled, split or reversed, pins hold, and every cached figure is right. */
    public static void assertConsistent(Solution solution, Plan pins) {
        Plan plan = solution.toPlan();
        IndexedProblem problem = solution.problem();
        assertThat(plan.violations())
                .noneMatch(violation -> violation.rule() == Rule.SAME_VEHICLE || violation.rule() == Rule.PRECEDENCE);
        for (Route pinned : pins.routes()) {
            List<Stop> prefix = pinned.stops().subList(0, pinned.pinned());
            assertThat(prefix.isEmpty()
                            || plan.routes().stream()
                                    .anyMatch(route -> route.vehicle().equals(pinned.vehicle())
                                            && Collections.indexOfSubList(route.stops(), prefix) == 0))
                    .as("pins of %s in %s", pinned, plan)
                    .isTrue();
        }
        long[] rank = Oracle.rank(plan);
        for (int request = 0; request < problem.requestCount; request++) {
            if (problem.isHopeless(request)) {
                rank[0] -= problem.priorityOf(request);
                rank[1] -= problem.isOptional(request) ? 0 : problem.stops.stopCount(request);
            }
        }

        assertThat(Oracle.keepsGroupsTogether(plan.routes())).isTrue();
        assertThat(new long[] {solution.lostPriority(), solution.lostStops(), solution.rankedVehicles(), solution.cost()
                })
                .isEqualTo(rank);
        assertThat(plan.routes().stream().filter(route -> !Oracle.isValid(route.vehicle(), route.stops())))
                .hasSize(solution.brokenRoutes());
    }
}
