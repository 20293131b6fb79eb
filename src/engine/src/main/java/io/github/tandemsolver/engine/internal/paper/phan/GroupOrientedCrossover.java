package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.operator.CrossoverOperator;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Solution;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A section of the father's routes joins the mother unchanged. Her routes that share a request with it are dissolved, and
 * their other requests inserted at random. What she left unserved stays so, unless the section serves it.
 */
final class GroupOrientedCrossover implements CrossoverOperator {
    @Override
    public void cross(OperatorContext context, Solution mother, Solution father) {
        if (father.vehicles() > 0) {
            int one = context.random.nextInt(father.vehicles());
            int other = context.random.nextInt(father.vehicles());
            implant(context, father.tours().subList(Math.min(one, other), Math.max(one, other) + 1));
        }
    }

    static void implant(OperatorContext context, List<Tour> section) {
        Draft draft = context.draft;
        BitSet leftOut = new BitSet();
        Arrays.stream(draft.unserved().toArray()).forEach(leftOut::set);
        for (Tour tour : section) {
            for (int request : tour.requests()) {
                leftOut.clear(request);
                if (draft.vehicleOf(request) != Draft.NONE) {
                    draft.clear(draft.vehicleOf(request));
                }
            }
        }
        section.forEach(tour -> Repairs.adopt(draft, tour));
        Repairs.mend(draft);
        for (int request : Edits.shuffled(context, draft.unserved().toArray())) {
            if (!leftOut.get(request)) {
                RandomPlaces.serve(context, request);
            }
        }
    }
}
