package io.github.tandemsolver.roads.internal.map;

import com.carrotsearch.hppc.LongArrayList;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.storage.NodeAccess;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.Street;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses the streets for a map of some places: small ones only nearby, and the larger a road, the farther away. */
final class StreetChoice {
    private StreetChoice() {}

    static List<Street> around(GraphHopper hopper, List<Point> places, int mostPoints) {
        EnumEncodedValue<RoadClass> classes =
                hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        NodeAccess nodes = hopper.getBaseGraph().getNodeAccess();
        Surroundings surroundings = new Surroundings(places);
        LongArrayList found = new LongArrayList();
        hopper.getLocationIndex().query(surroundings.box, id -> {
            EdgeIteratorState edge = hopper.getBaseGraph().getEdgeIteratorStateForKey(2 * id);
            int cells = surroundings.cellsToNearest(nodes.getLon(edge.getBaseNode()), nodes.getLat(edge.getBaseNode()));
            long remoteness = (cells + 1L) * remotenessPerCell(rankOf(edge.get(classes)));
            found.add(remoteness << Integer.SIZE | id);
        });
        long[] nearestFirst = found.toArray();
        Arrays.sort(nearestFirst);
        List<Street> streets = new ArrayList<>();
        int points = 0;
        for (long entry : nearestFirst) {
            EdgeIteratorState edge = hopper.getBaseGraph().getEdgeIteratorStateForKey(2 * (int) entry);
            List<Point> line = Network.pointsOf(edge.fetchWayGeometry(FetchMode.ALL));
            points += line.size();
            if (points > mostPoints) {
                break;
            }
            streets.add(new Street(rankOf(edge.get(classes)), edge.getName(), line));
        }
        return streets;
    }

    private static Street.Rank rankOf(RoadClass type) {
        return switch (type) {
            case MOTORWAY, TRUNK, PRIMARY -> Street.Rank.HIGHWAY;
            case SECONDARY, TERTIARY -> Street.Rank.MAIN;
            case RESIDENTIAL, UNCLASSIFIED, LIVING_STREET, ROAD, PEDESTRIAN -> Street.Rank.LOCAL;
            default -> Street.Rank.PATH;
        };
    }

    private static int remotenessPerCell(Street.Rank rank) {
        return switch (rank) {
            case HIGHWAY -> 1;
            case MAIN -> 5;
            case LOCAL -> 40;
            case PATH -> 100;
        };
    }
}
