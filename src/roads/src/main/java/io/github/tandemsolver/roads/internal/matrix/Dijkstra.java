package io.github.tandemsolver.roads.internal.matrix;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;

/** Searches a selection from one point after another, forward or backward. For one thread. */
final class Dijkstra {
    /** GraphHopper rounds the weights of shortcuts, so a way counts as shorter only by more than this. */
    private static final double ROUNDING = 0.01;

    private static final long UNKNOWN = -1;

    private final Selection selection;
    private final EdgeLengths edgeLengths;
    private final boolean isBackward;
    private final double[] weights;
    private final long[] lengths;
    private final int[] parents;
    private final int[] parentEdges;
    private final IntArrayList reached = new IntArrayList();
    private final IntArrayList meetings = new IntArrayList();
    private final StateQueue queue = new StateQueue();

    /** The states at which the searches of other points may meet that of one point, with the way to each. */
    @SuppressWarnings("ArrayRecordComponent") // Labels are never compared.
    record Label(int[] states, double[] weights, long[] lengths) {}

    Dijkstra(Selection selection, EdgeLengths edgeLengths, boolean isBackward) {
        this.selection = selection;
        this.edgeLengths = edgeLengths;
        this.isBackward = isBackward;
        weights = new double[selection.states()];
        lengths = new long[weights.length];
        parents = new int[weights.length];
        parentEdges = new int[weights.length];
        Arrays.fill(weights, Double.POSITIVE_INFINITY);
    }

    /** Goes on from no state that a way from above reaches sooner, since no shortest way climbs through that. */
    void climb(List<Position> point, Adjacency upward, Adjacency fromAbove) {
        startAt(point);
        while (!queue.isEmpty()) {
            double weight = queue.leastWeight();
            int state = queue.poll();
            if (weight == weights[state] && !isReachedSooner(state, fromAbove)) {
                if (selection.isMeetingState(state)) {
                    meetings.add(state);
                }
                relax(state, upward);
            }
        }
    }

    /** After {@link #climb}: finds the shortest way to every state of the selection. */
    void descend(Adjacency downward) {
        for (int i = 0; i < reached.size(); i++) {
            queue.add(reached.get(i), weights[reached.get(i)]);
        }
        while (!queue.isEmpty()) {
            double weight = queue.leastWeight();
            int state = queue.poll();
            if (weight == weights[state]) {
                relax(state, downward);
            }
        }
    }

    /** After {@link #climb}. */
    Label label() {
        Label label = new Label(meetings.toArray(), new double[meetings.size()], new long[meetings.size()]);
        for (int i = 0; i < label.states.length; i++) {
            label.weights[i] = weights[label.states[i]];
            label.lengths[i] = lengthTo(label.states[i]);
        }
        return label;
    }

    double weightTo(int state) {
        return weights[state];
    }

    long lengthTo(int state) {
        if (lengths[state] == UNKNOWN) {
            lengths[state] = lengthTo(parents[state]) + edgeLengths.of(parentEdges[state]);
        }
        return lengths[state];
    }

    private void startAt(List<Position> point) {
        for (int i = 0; i < reached.size(); i++) {
            weights[reached.get(i)] = Double.POSITIVE_INFINITY;
        }
        reached.elementsCount = 0;
        meetings.elementsCount = 0;
        for (Position position : point) {
            double metres = isBackward ? position.before() : position.after();
            int state = isBackward ? selection.stateBefore(position) : selection.stateAfter(position);
            if (position.weightOf(metres) < weights[state]) {
                reach(state, position.weightOf(metres), position.lengthOf(metres));
            }
        }
    }

    private boolean isReachedSooner(int state, Adjacency fromAbove) {
        double limit = weights[state] - ROUNDING;
        for (int arc = fromAbove.first[state]; arc < fromAbove.first[state + 1]; arc++) {
            if (weights[fromAbove.targets[arc]] + fromAbove.weights[arc] < limit) {
                return true;
            }
        }
        return false;
    }

    private void relax(int state, Adjacency arcs) {
        double here = weights[state];
        for (int arc = arcs.first[state]; arc < arcs.first[state + 1]; arc++) {
            int next = arcs.targets[arc];
            double weight = here + arcs.weights[arc];
            if (weight < weights[next]) {
                reach(next, weight, UNKNOWN);
                parents[next] = state;
                parentEdges[next] = arcs.edges[arc];
            }
        }
    }

    private void reach(int state, double weight, long length) {
        if (weights[state] == Double.POSITIVE_INFINITY) {
            reached.add(state);
        }
        weights[state] = weight;
        lengths[state] = length;
        queue.add(state, weight);
    }
}
