package io.github.tandemsolver.roads.internal.matrix;

import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.DistancePlaneProjection;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a point lies on an edge, in one direction of travel.
 *
 * @param before metres from the edge's tail
 * @param after metres to its head
 */
record Position(
        int edgeKey, int tail, int head, double before, double after, double weightPerMetre, double millisPerMetre) {
    /** A point at a junction lies on all edges there. Turn restrictions over several roads give an edge copies. */
    static List<Position> allOf(Snap snap, BaseGraph graph, Weighting weighting) {
        List<Position> positions = new ArrayList<>();
        if (snap.getSnappedPosition() == Snap.Position.TOWER) {
            EdgeIterator edge = graph.createEdgeExplorer().setBaseNode(snap.getClosestNode());
            while (edge.next()) {
                addBothWays(edge, 0, edge.getDistance(), weighting, positions);
            }
            return positions;
        }
        PointList line = snap.getClosestEdge().fetchWayGeometry(FetchMode.ALL);
        PointList upTo = line.copy(0, snap.getWayIndex() + 1);
        upTo.add(snap.getSnappedPoint().lat, snap.getSnappedPoint().lon);
        double before = DistancePlaneProjection.DIST_PLANE.calcDistance(upTo);
        double after = Math.max(0, DistancePlaneProjection.DIST_PLANE.calcDistance(line) - before);
        graph.forEdgeAndCopiesOfEdge(
                graph.createEdgeExplorer(),
                snap.getClosestEdge(),
                edge -> addBothWays(edge, before, after, weighting, positions));
        return positions;
    }

    /** Along the same edge; negative if the other lies behind. An edge's own length may differ a little from its line's. */
    double metresTo(Position other) {
        if (before == 0) {
            return other.before;
        } else if (other.after == 0) {
            return after;
        }
        return after == 0 || other.before == 0 ? -1 : other.before - before;
    }

    double weightOf(double metres) {
        return metres * weightPerMetre;
    }

    long lengthOf(double metres) {
        return Length.of(metres * millisPerMetre, metres);
    }

    private static void addBothWays(
            EdgeIteratorState edge, double before, double after, Weighting weighting, List<Position> positions) {
        add(edge, before, after, weighting, positions);
        add(edge.detach(true), after, before, weighting, positions);
    }

    private static void add(
            EdgeIteratorState edge, double before, double after, Weighting weighting, List<Position> positions) {
        double weight = weighting.calcEdgeWeight(edge, false);
        if (Double.isFinite(weight)) {
            double perMetre = edge.getDistance() == 0 ? 0 : 1 / edge.getDistance();
            positions.add(new Position(
                    edge.getEdgeKey(),
                    edge.getBaseNode(),
                    edge.getAdjNode(),
                    before,
                    after,
                    weight * perMetre,
                    (double) weighting.calcEdgeMillis(edge, false) * perMetre));
        }
    }
}
