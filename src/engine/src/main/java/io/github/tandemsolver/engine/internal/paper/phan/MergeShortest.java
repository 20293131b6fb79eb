package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Appends one of the two shortest routes to the other. If neither order is valid, the requests of the shorter take their
 * cheapest places in the longer, and those that have none become unserved.
 */
final class MergeShortest implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
        List<Tour> tours = Edits.toursByDistance(context);
        Optional<Tour> shortest =
                tours.stream().filter(tour -> canDissolve(context, tour)).findFirst();
        if (shortest.isEmpty() || tours.size() < 2) {
            return;
        }
        Tour hosted = shortest.get();
        Tour host = tours.get(tours.get(0).equals(hosted) ? 1 : 0);
        if (!append(context, host, hosted) && !(canDissolve(context, host) && append(context, hosted, host))) {
            context.draft.clear(hosted.vehicle);
            for (int request : hosted.requests()) {
                context.insertInto(request, host.vehicle);
            }
        }
    }

    private static boolean canDissolve(OperatorContext context, Tour tour) {
        return context.problem.kindOf(tour.vehicle).pinned == 0;
    }

    private static boolean append(OperatorContext context, Tour head, Tour tail) {
        int[] stops = IntStream.concat(Arrays.stream(head.stops()), Arrays.stream(tail.stops()))
                .toArray();
        boolean valid = DraftEdits.isValid(context, context.draft.route(head.vehicle), stops);
        if (valid) {
            context.draft.assign(head.vehicle, stops);
        }
        return valid;
    }
}
