package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.evaluation.RouteEvaluator;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;

/** The cost that guides the routing algorithm: fewer broken rules, then a shorter duration. Remembers the best order. */
final class RouteJudge {
    /** What listing the violations costs for one stop, in units of effort. */
    private static final int EFFORT_PER_STOP = 6;

    private final OperatorContext context;
    private final DraftRoute route;
    private int leastViolations = Integer.MAX_VALUE;
    private long leastDuration;

    RouteJudge(OperatorContext context, DraftRoute route, int[] start) {
        this.context = context;
        this.route = route;
        accepts(start);
    }

    boolean hasValidOrder() {
        return leastViolations == 0;
    }

    /** Whether the order beats all before it. */
    boolean accepts(int[] stops) {
        boolean valid = DraftEdits.isValid(context, route, stops);
        if (!valid && hasValidOrder()) {
            return false;
        }
        RouteEvaluator evaluator = context.draft.exact.evaluate(route.kind, stops, 0, stops.length);
        evaluator.finish();
        long duration = evaluator.route.timetable.duty();
        int violations = valid ? 0 : countViolations(evaluator, stops.length);
        boolean better = violations < leastViolations || (violations == leastViolations && duration < leastDuration);
        if (better) {
            leastViolations = violations;
            leastDuration = duration;
        }
        return better;
    }

    private int countViolations(RouteEvaluator evaluator, int stops) {
        context.draft.effort.add(EFFORT_PER_STOP * stops);
        return Math.max(1, evaluator.violations().size());
    }
}
