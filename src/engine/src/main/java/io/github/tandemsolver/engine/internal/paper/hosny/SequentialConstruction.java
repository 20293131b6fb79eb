package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.plan.OrderTally;

/**
 * Fills one route at a time from a pool of requests. Each joins the end of the route, hill climbing reorders the route,
 * and the request stays if the result is valid.
 */
final class SequentialConstruction implements PlanOperator {
    /** A solver cannot stop within one construction, and at 1,000 stops the climbs of one would take seconds. */
    private static final long MOST_EFFORT = 10_000_000;

    @Override
    public void apply(OperatorContext context) {
        int[] pool = DraftEdits.shuffledPool(context).toArray();
        place(context, pool, context.draft.used().toArray());
    }

    /** Offers the pool to the given vehicles, then to new ones. Cheapest insertion serves what is left. */
    static void place(OperatorContext context, int[] pool, int[] vehicles) {
        long until = context.draft.effort.spent() + MOST_EFFORT;
        for (int vehicle : vehicles) {
            fill(context, vehicle, pool, until);
        }
        for (int i = 0; i < pool.length && context.draft.effort.spent() < until; i++) {
            int vehicle = context.draft.unserved().contains(pool[i]) ? context.openRoute(pool[i]) : Draft.NONE;
            if (vehicle != Draft.NONE) {
                fill(context, vehicle, pool, until);
            }
        }
        context.insertUnserved();
    }

    private static void fill(OperatorContext context, int vehicle, int[] pool, long until) {
        DraftRoute route = context.draft.route(vehicle);
        for (int i = 0; i < pool.length && context.draft.effort.spent() < until; i++) {
            int request = pool[i];
            if (context.draft.unserved().contains(request) && deservesClimb(context, route, request)) {
                int[] appended = DraftEdits.stopsWith(context, route, request, route.size(), route.size());
                RouteJudge judge = new RouteJudge(context, route, appended);
                int[] climbed = DeadlineSwaps.climb(context, appended, route.kind.pinned, judge::accepts);
                if (judge.hasValidOrder()) {
                    context.draft.assign(vehicle, climbed);
                }
            }
        }
    }

    /** Where the evaluator must judge each swap, a climb is too dear for a request that fits no gap as the route stands. */
    private static boolean deservesClimb(OperatorContext context, DraftRoute route, int request) {
        return OrderTally.knows(route.kind, context.problem.stops)
                ? route.admits(request) && !context.problem.isHopeless(request)
                : context.scanner.scan(route, request, RouteScanner.UNLIMITED);
    }
}
