package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.insertion.Repairs;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.operator.PlanOperator;
import io.github.tandemsolver.engine.internal.plan.Draft;
import java.util.ArrayList;
import java.util.List;

/**
 * Algorithm 1: each route names the request that the heuristic would give it, and the cheapest of those is inserted. A
 * route is added when nothing fits.
 */
record ParallelInsertion(Choice choice) implements PlanOperator {
    /** What the crossovers and mutations insert with. */
    static final ParallelInsertion CHEAPEST = new ParallelInsertion(Choice.CHEAPEST);

    @Override
    public void apply(OperatorContext context) {
        int routes = predictRoutes(context);
        while (context.draft.used().size() < routes && Seeds.openRoute(context) != Draft.NONE) {}
        complete(context);
    }

    /** Mends the draft and inserts all unserved requests that the fleet can take. */
    void complete(OperatorContext context) {
        Repairs.mend(context.draft);
        List<Shortlist> lists = shortlists(context, context.draft.used().toArray());
        while (true) {
            fill(lists);
            int added = Seeds.openRoute(context);
            if (added == Draft.NONE) {
                return;
            }
            lists.add(new Shortlist(context, added, choice));
        }
    }

    /** Inserts unserved requests into these routes only. */
    void fill(OperatorContext context, int[] vehicles) {
        fill(shortlists(context, vehicles));
    }

    private static void fill(List<Shortlist> lists) {
        Shortlist cheapest;
        do {
            cheapest = null;
            long least = Long.MAX_VALUE;
            for (Shortlist list : lists) {
                Shortlist.Entry entry = list.peek();
                if (entry != null && entry.cost() < least) {
                    cheapest = list;
                    least = entry.cost();
                }
            }
        } while (cheapest != null && cheapest.insertNext());
    }

    private List<Shortlist> shortlists(OperatorContext context, int[] vehicles) {
        List<Shortlist> lists = new ArrayList<>();
        for (int vehicle : vehicles) {
            lists.add(new Shortlist(context, vehicle, choice));
        }
        return lists;
    }

    /** An upper bound on the fleet: what a quick construction needs. */
    private static int predictRoutes(OperatorContext context) {
        context.draft.commit();
        context.insertUnserved();
        int routes = context.draft.used().size();
        context.draft.rollback();
        return routes;
    }
}
