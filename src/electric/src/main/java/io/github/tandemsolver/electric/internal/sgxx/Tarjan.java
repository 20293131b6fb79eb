package io.github.tandemsolver.electric.internal.sgxx;

import io.github.tandemsolver.engine.internal.collection.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Tarjan's strongly connected components of a dependence forest, without recursion, since chains can be long. */
final class Tarjan {
    private final DependenceForest forest;
    /** By trip, from one; zero until it is visited. */
    private final int[] number;

    private final int[] lowest;
    private final int[] edgesDone;
    private final BitSet settled = new BitSet();
    private final IntList stack = new IntList();
    private final IntList path = new IntList();
    private final List<BitSet> loops = new ArrayList<>();
    private int visited;

    private Tarjan(DependenceForest forest) {
        this.forest = forest;
        number = new int[forest.size()];
        lowest = new int[forest.size()];
        edgesDone = new int[forest.size()];
    }

    /** The components of two or more trips, which all wait for each other. */
    static List<BitSet> loops(DependenceForest forest) {
        Tarjan search = new Tarjan(forest);
        for (int trip = 0; trip < forest.size(); trip++) {
            if (search.number[trip] == 0) {
                search.explore(trip);
            }
        }
        return search.loops;
    }

    private void explore(int root) {
        enter(root);
        while (!path.isEmpty()) {
            int trip = path.get(path.size() - 1);
            IntList suppliers = forest.suppliersOf(trip);
            if (edgesDone[trip] == suppliers.size()) {
                leave(trip);
                continue;
            }
            int next = suppliers.get(edgesDone[trip]);
            if (number[next] == 0) {
                enter(next);
            } else {
                edgesDone[trip]++;
                lowest[trip] = settled.get(next) ? lowest[trip] : Math.min(lowest[trip], lowest[next]);
            }
        }
    }

    private void enter(int trip) {
        number[trip] = ++visited;
        lowest[trip] = visited;
        stack.add(trip);
        path.add(trip);
    }

    private void leave(int trip) {
        path.swapRemove(path.size() - 1);
        if (lowest[trip] == number[trip]) {
            BitSet component = new BitSet();
            while (!component.get(trip)) {
                component.set(stack.swapRemove(stack.size() - 1));
            }
            settled.or(component);
            if (component.cardinality() > 1) {
                loops.add(component);
            }
        }
    }
}
