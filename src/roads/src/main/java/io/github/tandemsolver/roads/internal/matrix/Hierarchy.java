package io.github.tandemsolver.roads.internal.matrix;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.util.GHUtility;

/**
 * A contraction hierarchy as a plain graph of states. Without turn restrictions, a state is a junction. With them, each
 * direction of an edge has two states, before and after it, and each allowed turn is an arc.
 */
final class Hierarchy {
    private final RoutingCHGraph graph;
    private final boolean hasTurns;

    /** The arcs between some junctions and the junctions above them. A turn counts as rising and as falling. */
    record Part(ArcList rising, ArcList falling, ArcList turns, IntArrayList above) {}

    Hierarchy(RoutingCHGraph graph) {
        this.graph = graph;
        hasTurns = graph.isEdgeBased();
    }

    int stateBefore(int edgeKey, int tail) {
        return hasTurns ? 2 * edgeKey : tail;
    }

    int stateAfter(int edgeKey, int head) {
        return hasTurns ? 2 * edgeKey + 1 : head;
    }

    /** Searches from both ends share a state before an edge whenever they share the one after the edge that leads to it. */
    boolean isMeetingState(int state) {
        return !hasTurns || state % 2 == 0;
    }

    Part partAt(int[] junctions, int from, int to) {
        Part part = new Part(new ArcList(), new ArcList(), new ArcList(), new IntArrayList());
        RoutingCHEdgeExplorer outgoing = graph.createOutEdgeExplorer();
        RoutingCHEdgeExplorer incoming = graph.createInEdgeExplorer();
        IntArrayList keysOut = new IntArrayList();
        IntArrayList keysIn = new IntArrayList();
        for (int i = from; i < to; i++) {
            collect(outgoing.setBaseNode(junctions[i]), junctions[i], false, part, keysOut);
            collect(incoming.setBaseNode(junctions[i]), junctions[i], true, part, keysIn);
            if (hasTurns) {
                collectTurns(keysIn, junctions[i], keysOut, part.turns);
            }
        }
        return part;
    }

    private void collect(
            RoutingCHEdgeIterator edge, int junction, boolean isIncoming, Part part, IntArrayList roadKeys) {
        roadKeys.elementsCount = 0;
        int level = graph.getLevel(junction);
        while (edge.next()) {
            int firstKey = hasTurns ? edge.getOrigEdgeKeyFirst() : 0;
            int lastKey = hasTurns ? edge.getOrigEdgeKeyLast() : 0;
            if (!edge.isShortcut()) {
                // A shortcut's keys are in the direction of travel, but a road's key leads away from this junction.
                firstKey = isIncoming ? GHUtility.reverseEdgeKey(firstKey) : firstKey;
                lastKey = firstKey;
                roadKeys.add(firstKey);
            }
            int other = edge.getAdjNode();
            if (graph.getLevel(other) >= level) {
                int tail = isIncoming ? other : junction;
                int head = isIncoming ? junction : other;
                (isIncoming ? part.falling : part.rising)
                        .add(
                                stateBefore(firstKey, tail),
                                stateAfter(lastKey, head),
                                edge.getWeight(isIncoming),
                                EdgeLengths.directed(edge.getEdge(), tail, head));
                part.above.add(other);
            }
        }
    }

    private void collectTurns(IntArrayList keysIn, int junction, IntArrayList keysOut, ArcList turns) {
        for (int i = 0; i < keysIn.size(); i++) {
            for (int j = 0; j < keysOut.size(); j++) {
                int in = keysIn.get(i);
                int out = keysOut.get(j);
                double weight = graph.getTurnWeight(
                        GHUtility.getEdgeFromEdgeKey(in), junction, GHUtility.getEdgeFromEdgeKey(out));
                if (Double.isFinite(weight)) {
                    turns.add(stateAfter(in, junction), stateBefore(out, junction), weight, EdgeLengths.TURN);
                }
            }
        }
    }
}
