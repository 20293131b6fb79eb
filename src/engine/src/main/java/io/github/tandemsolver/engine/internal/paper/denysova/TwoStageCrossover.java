package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.insertion.SequenceCheck;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * 2STAGE: again and again a random parent gives its most promising route, the one with the least cost a stop, less the
 * requests that the child has already. The second stage inserts what is left.
 */
record TwoStageCrossover(PlanOperator insertion) implements CrossoverOperator {
    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        context.draft.load(context.pinned);
        List<List<Remnant>> parents = List.of(remnants(mother), remnants(father));
        double meanRoutes = (mother.vehicles() + father.vehicles()) / 2.0;
        for (long left = Math.round(meanRoutes * context.random.nextDouble(0.5, 1)); left > 0; left--) {
            List<Remnant> parent = parents.get(context.random.nextInt(2));
            parent.removeIf(remnant -> !remnant.shrink(context));
            if (!parent.isEmpty()) {
                Remnant best = Collections.min(parent, Comparator.comparingDouble(Remnant::costPerStop));
                parent.remove(best);
                int vehicle = DraftEdits.vacantVehicle(context, best.tour);
                if (vehicle != Draft.NONE) {
                    context.draft.assign(vehicle, best.stops);
                }
            }
        }
        insertion.apply(context);
    }

    private static List<Remnant> remnants(Solution parent) {
        return parent.tours().stream().map(Remnant::new).collect(Collectors.toCollection(ArrayList::new));
    }

    /** What a parent's tour still has to give. */
    private static final class Remnant {
        final Tour tour;
        int[] stops;
        private long cost;

        Remnant(Tour tour) {
            this.tour = tour;
            stops = tour.stops();
            cost = tour.cost;
        }

        /** Drops what the child serves, except for pins, and tells whether a valid route is left. */
        boolean shrink(OperatorContext context) {
            context.draft.effort.add(stops.length + 10);
            int[] left = Arrays.stream(stops)
                    .filter(stop -> DraftEdits.isInheritable(context, StopTable.requestOf(stop)))
                    .toArray();
            if (left.length < stops.length) {
                stops = left;
                cost = context.sequences.cost(context.draft.route(tour.vehicle), left, SequenceCheck.REJECTED);
            }
            return stops.length > 0 && cost != SequenceCheck.REJECTED;
        }

        double costPerStop() {
            return (double) cost / stops.length;
        }
    }
}
