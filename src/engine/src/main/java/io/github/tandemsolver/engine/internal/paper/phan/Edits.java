package io.github.tandemsolver.engine.internal.paper.phan;

import io.github.tandemsolver.engine.api.Criterion;
import io.github.tandemsolver.engine.internal.operator.Workshop;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.IntList;
import io.github.tandemsolver.engine.internal.plan.Tour;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Small steps that the paper's operators share. */
final class Edits {
    private Edits() {}

    static int[] shuffled(Workshop shop, int[] values) {
        IntList list = IntList.of(values);
        list.shuffle(shop.random);
        shop.draft.effort.add(values.length);
        return list.toArray();
    }

    /** A random request of a random route that has any free to leave, or {@link Draft#NONE}. */
    static int randomServedRequest(Workshop shop) {
        for (int vehicle : shuffled(shop, shop.draft.used().toArray())) {
            IntList requests = shop.freeRequests(vehicle);
            if (!requests.isEmpty()) {
                return requests.pick(shop.random);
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
    static List<Tour> toursByDistance(Workshop shop) {
        shop.draft.effort.add(10 * shop.draft.used().size());
        return shop.draft.snapshot().tours().stream()
                .sorted(Comparator.comparingLong(tour -> shop.measurer.measure(tour, Criterion.DISTANCE)))
                .toList();
    }
}
