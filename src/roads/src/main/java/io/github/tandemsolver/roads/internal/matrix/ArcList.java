package io.github.tandemsolver.roads.internal.matrix;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;

/** Arcs between states, in the direction of travel and in any order. */
final class ArcList {
    final IntArrayList tails = new IntArrayList();
    final IntArrayList heads = new IntArrayList();
    final DoubleArrayList weights = new DoubleArrayList();

    /** As {@link EdgeLengths} names them. */
    final IntArrayList edges = new IntArrayList();

    void add(int tail, int head, double weight, int directedEdge) {
        tails.add(tail);
        heads.add(head);
        weights.add(weight);
        edges.add(directedEdge);
    }

    int size() {
        return tails.size();
    }
}
