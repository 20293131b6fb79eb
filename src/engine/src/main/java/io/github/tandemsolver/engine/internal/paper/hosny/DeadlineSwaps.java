package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.RouteOperator;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.function.Predicate;

/**
 * The paper's Algorithm 1: hill climbing that swaps two stops only if the later one has the earlier deadline. Both stops
 * of a request count as one code, read as the pickup the first time, so no swap can put a delivery first.
 */
final class DeadlineSwaps implements RouteOperator {
    /** As a route improver it climbs by the route's cost, among valid orders. */
    @Override
    public boolean improve(OperatorContext context, int vehicle) {
        DraftRoute route = context.draft.route(vehicle);
        long before = route.cost();
        climb(context, route.stops(), route.kind.pinned, order -> context.reorderIfCheaper(vehicle, order));
        return route.cost() < before;
    }

    /** Offers each swap to the judge and goes on from those that it accepts, until it accepts none in a whole pass. */
    static int[] climb(OperatorContext context, int[] start, int pinned, Predicate<int[]> judge) {
        long[] deadline = context.problem.stops.close;
        int[] stops = start;
        boolean improving = true;
        while (improving) {
            improving = false;
            context.draft.effort.add(stops.length * stops.length / 8);
            for (int early = pinned; early < stops.length; early++) {
                for (int late = early + 1; late < stops.length; late++) {
                    if (deadline[stops[late]] < deadline[stops[early]]
                            && StopTable.requestOf(stops[late]) != StopTable.requestOf(stops[early])) {
                        int[] swapped = swapCodes(stops, early, late);
                        context.draft.effort.add(4);
                        if (judge.test(swapped)) {
                            stops = swapped;
                            improving = true;
                        }
                    }
                }
            }
        }
        return stops;
    }

    /** A stop that passes its partner trades roles with it. */
    static int[] swapCodes(int[] stops, int early, int late) {
        int[] swapped = stops.clone();
        swapped[early] = stops[late];
        swapped[late] = stops[early];
        for (int between = early + 1; between < late; between++) {
            int request = StopTable.requestOf(stops[between]);
            if (request == StopTable.requestOf(stops[early])) {
                swapped[between] = stops[early];
                swapped[late] = stops[between];
            } else if (request == StopTable.requestOf(stops[late])) {
                swapped[between] = stops[late];
                swapped[early] = stops[between];
            }
        }
        return swapped;
    }
}
