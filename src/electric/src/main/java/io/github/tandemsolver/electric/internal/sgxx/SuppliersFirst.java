package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.engine.internal.collection.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mends a sequence after an edit, by moving suppliers forward to just before the first trip that needs them. */
final class SuppliersFirst {
    private SuppliersFirst() {}

    /** Leaves out empty trips. Null if there is a loop. */
    static @Nullable List<Trip> order(OperatorContext context, List<Trip> trips) {
        int[] holder = context.holders(trips);
        int[] checked = new int[trips.size()];
        boolean[] entered = new boolean[trips.size()];
        boolean[] placed = new boolean[trips.size()];
        List<Trip> sequence = new ArrayList<>(trips.size());
        IntList path = new IntList();
        for (int next = 0; next < trips.size(); next++) {
            if (!placed[next] && trips.get(next).size > 0) {
                path.add(next);
            }
            while (!path.isEmpty()) {
                int index = path.get(path.size() - 1);
                Trip trip = trips.get(index);
                entered[index] = true;
                if (checked[index] == trip.size) {
                    placed[index] = true;
                    sequence.add(trip);
                    path.swapRemove(path.size() - 1);
                    continue;
                }
                int supplier =
                        holder[NumberedProblem.pickupOf(NumberedProblem.requestOf(trip.stopAt(++checked[index])))];
                if (supplier != index && !placed[supplier]) {
                    if (entered[supplier]) {
                        return null;
                    }
                    path.add(supplier);
                }
            }
        }
        context.effort.add(context.network.depot);
        return Collections.unmodifiableList(sequence);
    }
}
