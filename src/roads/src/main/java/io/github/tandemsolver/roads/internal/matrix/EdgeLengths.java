package io.github.tandemsolver.roads.internal.matrix;

import com.graphhopper.storage.RoutingCHEdgeIteratorState;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.EdgeIteratorState;
import java.util.concurrent.atomic.AtomicLongArray;

/** The {@link Length} of each edge and shortcut. A shortcut holds only its weight, so it is unpacked, once, when it is needed. */
final class EdgeLengths {
    /** In place of a directed edge, for a turn, which takes no time. */
    static final int TURN = -1;

    private final RoutingCHGraph graph;
    private final AtomicLongArray known;

    EdgeLengths(RoutingCHGraph graph) {
        this.graph = graph;
        known = new AtomicLongArray(2 * graph.getEdges());
    }

    static int directed(int edge, int tail, int head) {
        return 2 * edge + (tail < head ? 0 : 1);
    }

    long of(int directedEdge) {
        if (directedEdge == TURN) {
            return 0;
        }
        long length = known.getOpaque(directedEdge);
        if (length == 0) {
            length = measure(directedEdge);
            known.setOpaque(directedEdge, length);
        }
        return length;
    }

    private long measure(int directedEdge) {
        RoutingCHEdgeIteratorState edge = graph.getEdgeIteratorState(directedEdge / 2, Integer.MIN_VALUE);
        int head = directedEdge % 2 == 0
                ? Math.max(edge.getBaseNode(), edge.getAdjNode())
                : Math.min(edge.getBaseNode(), edge.getAdjNode());
        if (!edge.isShortcut()) {
            EdgeIteratorState road = graph.getBaseGraph().getEdgeIteratorState(edge.getEdge(), head);
            return Length.of((double) graph.getWeighting().calcEdgeMillis(road, false), road.getDistance());
        }
        int tail = head == edge.getBaseNode() ? edge.getAdjNode() : edge.getBaseNode();
        // A shortcut that goes both ways lists its halves in either order.
        RoutingCHEdgeIteratorState last = graph.getEdgeIteratorState(edge.getSkippedEdge2(), head);
        int first = edge.getSkippedEdge1();
        if (last == null) {
            last = graph.getEdgeIteratorState(first, head);
            first = edge.getSkippedEdge2();
        }
        int middle = last.getBaseNode();
        return of(directed(first, tail, middle)) + of(directed(last.getEdge(), middle, head));
    }
}
