package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.evaluation.RouteEvaluator;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.OrderTally;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import org.jspecify.annotations.Nullable;

/** The cost that guides the routing algorithm: fewer broken rules, then a shorter duration. Remembers the best order. */
final class RouteJudge {
    /** What the evaluator's count of violations costs for one stop, in units of effort. */
    private static final int EFFORT_PER_STOP = 3;

    private final OperatorContext context;
    private final DraftRoute route;
    /** Null if the route has rules that only the evaluator knows. */
    private final @Nullable OrderTally tally;

    private int[] best;
    private int leastViolations = Integer.MAX_VALUE;
    private long leastDuration;

    RouteJudge(OperatorContext context, DraftRoute route, int[] start) {
        this.context = context;
        this.route = route;
        StopTable table = context.problem.stops;
        tally = OrderTally.knows(route.kind, table)
                ? new OrderTally(route.kind, table, start, context.draft.effort)
                : null;
        best = start;
        accepts(start);
    }

    boolean hasValidOrder() {
        return leastViolations == 0 && DraftEdits.isValid(context, route, best);
    }

    /** Whether the order beats all before it. */
    boolean accepts(int[] stops) {
        if (tally == null) {
            return acceptsByEvaluator(stops);
        }
        int violations = tally.violations(stops, leastViolations);
        boolean better = keepIfBetter(stops, violations, tally.duration());
        if (better) {
            tally.keep(stops);
        }
        return better;
    }

    private boolean acceptsByEvaluator(int[] stops) {
        boolean valid = DraftEdits.isValid(context, route, stops);
        if (!valid && leastViolations == 0) {
            return false;
        }
        RouteEvaluator evaluator = context.draft.exact.evaluate(route.kind, stops, 0, stops.length);
        int violations = 0;
        if (valid) {
            evaluator.finish();
        } else {
            context.draft.effort.add(EFFORT_PER_STOP * stops.length);
            violations = Math.max(1, evaluator.countViolations());
        }
        return keepIfBetter(stops, violations, evaluator.route.timetable.duty());
    }

    private boolean keepIfBetter(int[] stops, int violations, long duration) {
        boolean better = violations < leastViolations || (violations == leastViolations && duration < leastDuration);
        if (better) {
            best = stops;
            leastViolations = violations;
            leastDuration = duration;
        }
        return better;
    }
}
