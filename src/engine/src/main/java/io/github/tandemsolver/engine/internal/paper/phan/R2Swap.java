package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.evaluation.RouteEvaluator;
import io.github.tandemsolver.engine.internal.indicator.R2;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.RouteOperator;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.Legs;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.schedule.TimedRoute;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Algorithm 4: each stop, in random order, trades places with the first later one for which the route stays valid, gets
 * cheaper, and gets a lower R2 value in the given criteria.
 */
final class R2Swap implements RouteOperator {
    static final String NAME = "r2-swap";

    private static final int EFFORT_PER_R2 = 200;

    private List<Criterion> criteria;
    private R2 r2;

    R2Swap(List<Criterion> criteria) {
        aimAt(criteria);
    }

    @Override
    public void aimAt(List<Criterion> criteria) {
        this.criteria = criteria;
        r2 = new R2(criteria.size());
    }

    @Override
    public boolean improve(OperatorContext context, int vehicle) {
        DraftRoute route = context.draft.route(vehicle);
        int[] movable =
                IntStream.rangeClosed(route.kind.pinned + 1, route.size()).toArray();
        boolean improved = false;
        for (int position : Edits.shuffled(context, movable)) {
            improved |= swapWithLater(context, route, position);
        }
        return improved;
    }

    private boolean swapWithLater(OperatorContext context, DraftRoute route, int position) {
        int stop = route.stopAt(position);
        int delivery = context.problem.stops.last(StopTable.requestOf(stop));
        for (int later = position + 1; later <= route.size() && route.stopAt(later) != delivery; later++) {
            context.draft.effort.add(2);
            if (savesTravel(route, position, later)) {
                int[] stops = route.stops();
                stops[position - 1] = route.stopAt(later);
                stops[later - 1] = stop;
                if (context.sequences.cost(route, stops, route.cost()) < route.cost()
                        && lowersR2(context, route, stops)) {
                    context.draft.assign(route.vehicle, stops);
                    return true;
                }
            }
        }
        return false;
    }

    /** Rules out most swaps in constant time. */
    private static boolean savesTravel(DraftRoute route, int position, int later) {
        Legs legs = route.kind.legs;
        int before = route.locationAt(position - 1);
        int one = route.locationAt(position);
        int other = route.locationAt(later);
        int after = route.locationAt(later + 1);
        long saving =
                legs.cost(before, one) + legs.cost(other, after) - legs.cost(before, other) - legs.cost(one, after);
        if (later == position + 1) {
            return saving + legs.cost(one, other) > legs.cost(other, one);
        }
        int next = route.locationAt(position + 1);
        int previous = route.locationAt(later - 1);
        return saving + legs.cost(one, next) + legs.cost(previous, other)
                > legs.cost(other, next) + legs.cost(previous, one);
    }

    private boolean lowersR2(OperatorContext context, DraftRoute route, int[] stops) {
        Figures now = Figures.of(context, route, route.stops());
        return r2Of(context, Figures.of(context, route, stops), now) < r2Of(context, now, now);
    }

    /** Distance counts as a share of the present route's distance, and times as shares of its duration. */
    private double r2Of(OperatorContext context, Figures figures, Figures now) {
        context.draft.effort.add(EFFORT_PER_R2);
        return r2.of(criteria.stream()
                .mapToDouble(criterion -> switch (criterion) {
                    case VEHICLES, DEMAND -> 1;
                    case DISTANCE, LONGEST_ROUTE -> figures.distance / Math.max(1, now.distance);
                    case WAITING -> figures.waiting / Math.max(1, now.duration);
                    case LATENESS -> figures.lateness / Math.max(1, now.duration);
                    case DURATION, LONGEST_DUTY -> figures.duration / Math.max(1, now.duration);
                })
                .toArray());
    }

    private record Figures(double distance, double waiting, double duration, double lateness) {
        static Figures of(OperatorContext context, DraftRoute route, int[] stops) {
            RouteEvaluator evaluator = context.draft.exact.evaluate(route.kind, stops, 0, stops.length);
            evaluator.finish();
            TimedRoute timed = evaluator.route;
            return new Figures(
                    (double) timed.itinerary.totalDistance,
                    (double) timed.timetable.waited(),
                    (double) timed.timetable.duty(),
                    (double) timed.timetable.lateness());
        }
    }
}
