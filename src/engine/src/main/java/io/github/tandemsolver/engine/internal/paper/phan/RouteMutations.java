package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The mutations that change the number of routes. */
final class RouteMutations {
    private RouteMutations() {}

    /**
     * Appends one of the two shortest routes to the other. If neither order is valid, the requests of the shorter take their
     * cheapest places in the longer, and those that have none become unserved.
     */
    static void mergeShortest(OperatorContext context) {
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

    /** Cuts the longest route at a random point and gives the rest to an idle vehicle. Deliveries stay with their pickups. */
    static void splitLongest(OperatorContext context) {
        List<Tour> tours = Edits.toursByDistance(context);
        if (tours.isEmpty()) {
            return;
        }
        Tour longest = tours.get(tours.size() - 1);
        IntList free = context.freeRequests(longest.vehicle);
        int leastKept = context.problem.kindOf(longest.vehicle).pinned == 0 ? 1 : 0;
        if (free.size() <= leastKept) {
            return;
        }
        BitSet leaving = new BitSet();
        for (int i = context.random.nextInt(leastKept, free.size()); i < free.size(); i++) {
            leaving.set(free.get(i));
        }
        int[] rest = Arrays.stream(longest.stops())
                .filter(stop -> leaving.get(StopTable.requestOf(stop)))
                .toArray();
        Edits.allOrNothing(context.draft, () -> giveToIdleVehicle(context, rest));
    }

    private static boolean giveToIdleVehicle(OperatorContext context, int[] stops) {
        int[] idle = context.problem.kinds.stream()
                .mapToInt(context.draft::idleVehicle)
                .filter(vehicle -> vehicle != Draft.NONE)
                .toArray();
        for (int vehicle : Edits.shuffled(context, idle)) {
            if (DraftEdits.isValid(context, context.draft.route(vehicle), stops)) {
                context.draft.assign(vehicle, stops);
                return true;
            }
        }
        return false;
    }
}
