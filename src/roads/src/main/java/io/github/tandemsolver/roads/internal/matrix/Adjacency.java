package io.github.tandemsolver.roads.internal.matrix;

import java.util.Arrays;
import java.util.List;

/** Arcs grouped by the state at which a search meets them. Those of a state begin at {@code first[state]}. */
final class Adjacency {
    final int[] first;
    final int[] targets;
    final double[] weights;
    final int[] edges;

    /** @param isBackward whether the search goes against the direction of travel */
    Adjacency(List<ArcList> lists, int states, boolean isBackward) {
        first = new int[states + 1];
        for (ArcList arcs : lists) {
            int[] origins = (isBackward ? arcs.heads : arcs.tails).buffer;
            for (int arc = 0; arc < arcs.size(); arc++) {
                first[origins[arc] + 1]++;
            }
        }
        for (int state = 0; state < states; state++) {
            first[state + 1] += first[state];
        }
        targets = new int[first[states]];
        weights = new double[targets.length];
        edges = new int[targets.length];
        int[] next = Arrays.copyOf(first, states);
        for (ArcList arcs : lists) {
            int[] origins = (isBackward ? arcs.heads : arcs.tails).buffer;
            int[] ends = (isBackward ? arcs.tails : arcs.heads).buffer;
            for (int arc = 0; arc < arcs.size(); arc++) {
                int place = next[origins[arc]]++;
                targets[place] = ends[arc];
                weights[place] = arcs.weights.buffer[arc];
                edges[place] = arcs.edges.buffer[arc];
            }
        }
    }
}
