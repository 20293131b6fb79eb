package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.rule.Insertion;
import io.github.tandemsolver.engine.internal.rule.RouteSummary;
import java.util.List;

/** The {@link RouteSummary} of each rule that has one, for one route. */
final class RuleSummaries {
    private final DraftRoute route;
    private final RouteSummary[] summaries;
    private boolean areStale;

    RuleSummaries(DraftRoute route, IndexedProblem problem) {
        this.route = route;
        List<RouteSummary> all = route.kind.rules.summaries();
        if (problem.penalties != null && route.kind.hasSummaries) {
            all.add(new PenaltySummary(route, problem.stops, problem.penalties));
        }
        summaries = all.toArray(RouteSummary[]::new);
    }

    /** Most copies of a route are never asked for a price, so they are summarised only when they are. */
    void rebuildLater() {
        areStale = true;
    }

    /** Returns what the rules add to the route's cost, or {@link RouteSummary#FORBIDDEN}. */
    long rebuild() {
        areStale = false;
        long added = 0;
        for (RouteSummary summary : summaries) {
            added = Math.min(RouteSummary.FORBIDDEN, added + summary.rebuild(route));
        }
        return added;
    }

    long duty() {
        long duty = 0;
        for (RouteSummary summary : summaries) {
            duty = Math.max(duty, summary.duty());
        }
        return duty;
    }

    long price(Insertion insertion) {
        if (areStale) {
            rebuild();
        }
        long added = 0;
        for (int i = 0; i < summaries.length && added < RouteSummary.FORBIDDEN; i++) {
            long price = summaries[i].price(route, insertion);
            added += price;
            insertion.limit -= price;
        }
        return added;
    }
}
