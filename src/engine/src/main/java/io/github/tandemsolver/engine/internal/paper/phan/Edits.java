package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.operator.OperatorContext;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Small steps that the paper's operators share. */
final class Edits {
    private Edits() {}

    static int[] shuffled(OperatorContext context, int[] values) {
        IntList list = IntList.of(values);
        list.shuffle(context.random);
        context.draft.effort.add(values.length);
        return list.toArray();
    }

    /** A random request of a random route that has any free to leave, or {@link Draft#NONE}. */
    static int randomServedRequest(OperatorContext context) {
        for (int vehicle : shuffled(context, context.draft.used().toArray())) {
            IntList requests = context.freeRequests(vehicle);
            if (!requests.isEmpty()) {
                return requests.pick(context.random);
            }
        }
        return Draft.NONE;
    }

    /** Runs an edit that tells whether it succeeded, and undoes it if it didn't or if it broke a route. */
    static void allOrNothing(Draft draft, BooleanSupplier edit) {
        draft.commit();
        if (!edit.getAsBoolean() || draft.hasNewlyBrokenRoute()) {
            draft.rollback();
        }
    }

    /** Shortest first. */
    static List<Tour> toursByDistance(OperatorContext context) {
        context.draft.effort.add(10 * context.draft.used().size());
        return context.draft.snapshot().tours().stream()
                .sorted(Comparator.comparingLong(tour -> context.measurer.measure(tour, Criterion.DISTANCE)))
                .toList();
    }
}
