package io.github.tandemsolver.engine.internal.tour;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.run.Effort;
import java.util.stream.IntStream;

/** A cyclic order of the nodes from zero on, changed by 2-opt moves that can be undone. A move may reverse the whole order. */
final class Cycle {
    private final int[] order;
    private final int[] position;
    private final Effort effort;
    private final IntList moves = new IntList();

    Cycle(int size, Effort effort) {
        this.effort = effort;
        order = IntStream.range(0, size).toArray();
        position = order.clone();
    }

    int next(int node, boolean forward) {
        int at = position[node] + (forward ? 1 : -1);
        return order[at < 0 ? order.length - 1 : at == order.length ? 0 : at];
    }

    /** Whether the node is on the way from one node to another, both included. */
    boolean isBetween(int from, int node, int to, boolean forward) {
        int first = position[forward ? from : to];
        int last = position[forward ? to : from];
        int at = position[node];
        return first <= last ? first <= at && at <= last : first <= at || at <= last;
    }

    /** Replaces the edges ab and cd, which point the same way, with ac and bd. */
    void exchange(int a, int b, int c, int d) {
        moves.add(a);
        moves.add(b);
        moves.add(c);
        moves.add(d);
        reconnect(a, b, c);
    }

    void commit() {
        moves.clear();
    }

    void rollback() {
        for (int i = moves.size() - 4; i >= 0; i -= 4) {
            reconnect(moves.get(i), moves.get(i + 2), moves.get(i + 1));
        }
        moves.clear();
    }

    private void reconnect(int a, int b, int c) {
        boolean forward = next(a, true) == b;
        int low = position[forward ? b : c];
        int high = position[forward ? c : b];
        int length = Math.floorMod(high - low, order.length) + 1;
        if (2 * length > order.length) {
            int outside = high + 1;
            high = low - 1;
            low = outside;
            length = order.length - length;
        }
        for (int swaps = length / 2; swaps > 0; swaps--, low++, high--) {
            low = low == order.length ? 0 : low;
            high = high < 0 ? order.length - 1 : high;
            int node = order[low];
            order[low] = order[high];
            order[high] = node;
            position[order[low]] = low;
            position[node] = high;
        }
        effort.add(4 + length / 8);
    }
}
