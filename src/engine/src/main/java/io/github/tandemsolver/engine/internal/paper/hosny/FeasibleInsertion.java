package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import java.util.Arrays;

/** Puts each unserved request at some valid place, whatever it costs. A new route is the last resort. */
final class FeasibleInsertion implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        for (int request : DraftEdits.shuffledPool(context).toArray()) {
            IntList vehicles = IntList.of(context.draft.used().toArray());
            vehicles.shuffle(context.random);
            context.draft.effort.add(vehicles.size());
            if (Arrays.stream(vehicles.toArray()).noneMatch(vehicle -> insertAnywhere(context, request, vehicle))) {
                context.openRoute(request);
            }
        }
    }

    /** Goes round the pairs of gaps from a random one, and takes the first that is valid. */
    private static boolean insertAnywhere(OperatorContext context, int request, int vehicle) {
        DraftRoute route = context.draft.route(vehicle);
        if (!context.scanner.scan(route, request, RouteScanner.UNLIMITED)) {
            return false;
        }
        int gaps = route.size() + 1 - route.kind.pinned;
        boolean pair = context.problem.stops.isPair(request);
        int places = pair ? gaps * gaps : gaps;
        int offset = context.random.nextInt(places);
        for (int i = 0; i < places; i++) {
            int place = (offset + i) % places;
            int lastGap = route.kind.pinned + place % gaps;
            int firstGap = pair ? route.kind.pinned + place / gaps : lastGap;
            if (firstGap <= lastGap
                    && DraftEdits.isValid(
                            context, route, DraftEdits.stopsWith(context, route, request, firstGap, lastGap))) {
                context.draft.insert(request, vehicle, firstGap, lastGap);
                return true;
            }
        }
        return false;
    }
}
