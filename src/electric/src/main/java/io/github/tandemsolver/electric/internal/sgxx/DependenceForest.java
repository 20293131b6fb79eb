package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.electric.internal.search.NumberedProblem;
import io.github.tandemsolver.electric.internal.search.Trip;
import io.github.tandemsolver.engine.internal.collection.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * Which trips wait for goods that others bring to the depot. A stop may be on two trips, as it is after a crossover; a
 * delivery then waits for both copies of its pickup.
 */
final class DependenceForest {
    private final IntList[] suppliers;
    private final IntList[] customers;

    DependenceForest(OperatorContext context, List<Trip> trips) {
        int size = trips.size();
        suppliers = new IntList[size];
        customers = new IntList[size];
        Arrays.setAll(suppliers, i -> new IntList());
        Arrays.setAll(customers, i -> new IntList());
        int[] last = context.holders(trips);
        List<Trip> reversed = new ArrayList<>(trips);
        Collections.reverse(reversed);
        int[] firstFromEnd = context.holders(reversed);
        for (int i = 0; i < size; i++) {
            Trip trip = trips.get(i);
            for (int position = 1; position <= trip.size; position++) {
                int pickup = NumberedProblem.pickupOf(NumberedProblem.requestOf(trip.stopAt(position)));
                int first = size - 1 - firstFromEnd[pickup];
                if (last[pickup] >= 0 && last[pickup] != i && first != i) {
                    link(first, i);
                    link(last[pickup], i);
                }
            }
        }
        context.effort.add(10 * size + 2 * context.network.requests);
    }

    int size() {
        return suppliers.length;
    }

    IntList suppliersOf(int trip) {
        return suppliers[trip];
    }

    IntList customersOf(int trip) {
        return customers[trip];
    }

    /** The trips that this one waits for, directly or not: in the paper, those it is lower dependent on. */
    BitSet upstreamOf(int trip) {
        return reach(trip, suppliers);
    }

    /** The trips that wait for this one, directly or not. */
    BitSet downstreamOf(int trip) {
        return reach(trip, customers);
    }

    private void link(int supplier, int customer) {
        if (suppliers[customer].indexOf(supplier) < 0) {
            suppliers[customer].add(supplier);
            customers[supplier].add(customer);
        }
    }

    private static BitSet reach(int from, IntList[] edges) {
        BitSet reached = new BitSet();
        IntList open = IntList.of(from);
        while (!open.isEmpty()) {
            IntList next = edges[open.swapRemove(0)];
            for (int i = 0; i < next.size(); i++) {
                if (!reached.get(next.get(i))) {
                    reached.set(next.get(i));
                    open.add(next.get(i));
                }
            }
        }
        return reached;
    }
}
