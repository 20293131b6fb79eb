package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.operator.Workshop;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.IntList;
import io.github.tandemsolver.engine.internal.plan.StopTable;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Cuts the longest route at a random point and gives the rest to an idle vehicle. Deliveries stay with their pickups. */
final class SplitLongest implements PlanOperator {
    @Override
    public void apply(Workshop shop) {
        List<Tour> tours = Edits.toursByDistance(shop);
        if (tours.isEmpty()) {
            return;
        }
        Tour longest = tours.get(tours.size() - 1);
        IntList free = shop.freeRequests(longest.vehicle);
        int leastKept = shop.problem.kindOf(longest.vehicle).pinned == 0 ? 1 : 0;
        if (free.size() <= leastKept) {
            return;
        }
        BitSet leaving = new BitSet();
        for (int i = shop.random.nextInt(leastKept, free.size()); i < free.size(); i++) {
            leaving.set(free.get(i));
        }
        int[] rest = Arrays.stream(longest.stops())
                .filter(stop -> leaving.get(StopTable.requestOf(stop)))
                .toArray();
        Edits.allOrNothing(shop.draft, () -> giveToIdleVehicle(shop, rest));
    }

    private static boolean giveToIdleVehicle(Workshop shop, int[] stops) {
        int[] idle = shop.problem.kinds.stream()
                .mapToInt(shop.draft::idleVehicle)
                .filter(vehicle -> vehicle != Draft.NONE)
                .toArray();
        for (int vehicle : Edits.shuffled(shop, idle)) {
            if (DraftEdits.isValid(shop, shop.draft.route(vehicle), stops)) {
                shop.draft.assign(vehicle, stops);
                return true;
            }
        }
        return false;
    }
}
