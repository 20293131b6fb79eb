package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.operator.Workshop;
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
    public void apply(Workshop shop) {
        List<Tour> tours = Edits.toursByDistance(shop);
        Optional<Tour> shortest =
                tours.stream().filter(tour -> canDissolve(shop, tour)).findFirst();
        if (shortest.isEmpty() || tours.size() < 2) {
            return;
        }
        Tour guest = shortest.get();
        Tour host = tours.get(tours.get(0).equals(guest) ? 1 : 0);
        if (!append(shop, host, guest) && !(canDissolve(shop, host) && append(shop, guest, host))) {
            shop.draft.clear(guest.vehicle);
            for (int request : guest.requests()) {
                shop.insertInto(request, host.vehicle);
            }
        }
    }

    private static boolean canDissolve(Workshop shop, Tour tour) {
        return shop.problem.kindOf(tour.vehicle).pinned == 0;
    }

    private static boolean append(Workshop shop, Tour head, Tour tail) {
        int[] stops = IntStream.concat(Arrays.stream(head.stops()), Arrays.stream(tail.stops()))
                .toArray();
        boolean valid = DraftEdits.isValid(shop, shop.draft.route(head.vehicle), stops);
        if (valid) {
            shop.draft.assign(head.vehicle, stops);
        }
        return valid;
    }
}
