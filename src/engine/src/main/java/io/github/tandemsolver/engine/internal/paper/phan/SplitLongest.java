package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Cuts the longest route at a random point and gives the rest to an idle vehicle. Deliveries stay with their pickups. */
final class SplitLongest implements PlanOperator {
    @Override
    public void apply(OperatorContext context) {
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
