package io.github.tandemsolver.engine.internal.paper.little;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.insertion.RouteScanner;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The unserved requests that fit one route, in the order in which a heuristic would choose them. */
final class Shortlist {
    private final int vehicle;
    private final OperatorContext context;
    private final Choice choice;
    private final PriorityQueue<Entry> entries = new PriorityQueue<>(Comparator.comparingLong(Entry::key));

    Shortlist(OperatorContext context, int vehicle, Choice choice) {
        this.context = context;
        this.vehicle = vehicle;
        this.choice = choice;
        refill();
    }

    /** The next choice that is still unserved, or null. */
    @Nullable
    Entry peek() {
        context.draft.effort.add(1);
        while (!entries.isEmpty() && context.draft.vehicleOf(entries.element().request) != Draft.NONE) {
            entries.remove();
            context.draft.effort.add(4);
        }
        return entries.peek();
    }

    /** Inserts the next choice at its cheapest place, and tells whether there was one. */
    boolean insertNext() {
        Entry next = peek();
        boolean inserted = next != null && context.insertInto(next.request, vehicle);
        refill();
        return inserted;
    }

    private void refill() {
        entries.clear();
        IndexSet unserved = context.draft.unserved();
        DraftRoute route = context.draft.route(vehicle);
        for (int i = 0; i < unserved.size(); i++) {
            if (context.scanner.scan(route, unserved.get(i), RouteScanner.UNLIMITED)) {
                long cost = context.scanner.cost();
                entries.add(new Entry(unserved.get(i), cost, choice.key(cost, context.random)));
            }
        }
    }

    record Entry(int request, long cost, long key) {}
}
