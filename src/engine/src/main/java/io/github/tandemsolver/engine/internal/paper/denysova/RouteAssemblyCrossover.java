package io.github.tandemsolver.engine.internal.paper.denysova;

import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** RARI: the parents take turns to give a random whole route that overlaps none given before, until neither can. */
record RouteAssemblyCrossover(PlanOperator insertion) implements CrossoverOperator {
    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        context.draft.load(context.pinned);
        List<Tour> mothers = new ArrayList<>(mother.tours());
        List<Tour> fathers = new ArrayList<>(father.tours());
        while (!mothers.isEmpty() || !fathers.isEmpty()) {
            inheritOne(context, mothers);
            inheritOne(context, fathers);
        }
        insertion.apply(context);
    }

    /** A tour that doesn't fit now never will, so each is drawn only once. */
    private static void inheritOne(OperatorContext context, List<Tour> tours) {
        while (!tours.isEmpty()) {
            Tour tour = tours.remove(context.random.nextInt(tours.size()));
            context.draft.effort.add(tour.size() + 10);
            int vehicle = DraftEdits.vacantVehicle(context, tour);
            if (vehicle != Draft.NONE
                    && Arrays.stream(tour.requests()).allMatch(request -> DraftEdits.isInheritable(context, request))) {
                context.draft.assign(vehicle, tour.stops());
                return;
            }
        }
    }
}
