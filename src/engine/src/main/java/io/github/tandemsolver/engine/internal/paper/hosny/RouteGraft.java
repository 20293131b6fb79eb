package io.github.tandemsolver.engine.internal.paper.hosny;

import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.DraftEdits;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * CKKL's crossovers: a random route of the father, or a part of it, takes the place of one of the mother's. Insertion
 * repairs the child; if it then serves less than the mother, it is discarded for her.
 */
enum RouteGraft implements CrossoverOperator {
    /** SBX: the head of her route and the tail of his. */
    SEQUENCE_BASED {
        @Override
        void graft(OperatorContext context, Tour own, Tour donated) {
            int cut = context.random.nextInt(context.problem.kindOf(own.vehicle).pinned, own.size() + 1);
            context.draft.assign(
                    own.vehicle, join(context.problem, own, cut, donated, context.random.nextInt(donated.size())));
        }
    },
    /** RBX: his whole route. */
    ROUTE_BASED {
        @Override
        void graft(OperatorContext context, Tour own, Tour donated) {
            context.draft.clear(own.vehicle);
            Repairs.adopt(context.draft, donated);
        }
    };

    abstract void graft(OperatorContext context, Tour own, Tour donated);

    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        DraftEdits.randomTour(context, mother)
                .ifPresent(own ->
                        DraftEdits.randomTour(context, father).ifPresent(donated -> graft(context, own, donated)));
        new FeasibleInsertion().apply(context);
        if (context.draft.totals().compareService(mother) > 0) {
            context.draft.load(mother);
        }
    }

    /** Keeps what pins bind to the vehicle, and leaves out repeats, half requests and what it may not take. */
    static int[] join(IndexedProblem problem, Tour own, int cut, Tour donated, int donatedCut) {
        VehicleKind kind = problem.kindOf(own.vehicle);
        Set<Integer> joined = new LinkedHashSet<>();
        for (int i = 0; i < own.size(); i++) {
            if (i < cut || problem.isBound(StopTable.requestOf(own.stop(i)))) {
                joined.add(own.stop(i));
            }
        }
        for (int i = donatedCut; i < donated.size(); i++) {
            int request = StopTable.requestOf(donated.stop(i));
            if (!problem.isBound(request) && kind.mayTake(request)) {
                joined.add(donated.stop(i));
            }
        }
        return joined.stream()
                .filter(stop -> joined.contains(StopTable.first(StopTable.requestOf(stop)))
                        && joined.contains(problem.stops.last(StopTable.requestOf(stop))))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
