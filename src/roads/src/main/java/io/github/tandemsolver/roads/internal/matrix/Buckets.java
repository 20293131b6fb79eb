package io.github.tandemsolver.roads.internal.matrix;

import java.util.List;

/** The labels of some targets, sorted by state, so that one pass over a source's label meets them all (Knopp et al. 2007). */
final class Buckets {
    private final int[] first;
    private final int[] targets;
    private final double[] weights;
    private final long[] lengths;

    Buckets(List<Dijkstra.Label> labels, int states) {
        first = new int[states + 1];
        for (Dijkstra.Label label : labels) {
            for (int state : label.states()) {
                first[state]++;
            }
        }
        for (int state = 0; state < states; state++) {
            first[state + 1] += first[state];
        }
        targets = new int[first[states]];
        weights = new double[targets.length];
        lengths = new long[targets.length];
        for (int target = labels.size() - 1; target >= 0; target--) {
            Dijkstra.Label label = labels.get(target);
            for (int i = 0; i < label.states().length; i++) {
                int place = --first[label.states()[i]];
                targets[place] = target;
                weights[place] = label.weights()[i];
                lengths[place] = label.lengths()[i];
            }
        }
    }

    /** Lowers the best ways, which are indexed as the labels were. */
    void meet(Dijkstra.Label source, double[] bestWeights, long[] bestLengths) {
        for (int i = 0; i < source.states().length; i++) {
            int state = source.states()[i];
            double weight = source.weights()[i];
            long length = source.lengths()[i];
            for (int entry = first[state], end = first[state + 1]; entry < end; entry++) {
                int target = targets[entry];
                double whole = weight + weights[entry];
                if (whole < bestWeights[target]) {
                    bestWeights[target] = whole;
                    bestLengths[target] = length + lengths[entry];
                }
            }
        }
    }
}
