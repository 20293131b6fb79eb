package io.github.tandemsolver.roads.internal.map;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.LocationIndex;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.Router;
import java.util.List;
import java.util.Optional;

/** Finds the place on a road at which a vehicle stops for a point. */
final class Snapper {
    /** A house above a tunnel, under a bridge or beside a motorway is served from another road. */
    static final List<String> NO_STOPPING = List.of("tunnel", "ferry", "bridge", "motorway");

    /**
     * A few roads that are cut off from the rest are often a yard behind a gate, which is served from the street. They count
     * as an island only if the street is so many metres farther away.
     */
    private static final int WALK = 150;

    private final LocationIndex index;
    private final EdgeFilter connected;
    private final EdgeFilter connectedOrFast;
    private final EdgeFilter anyRoad;

    Snapper(GraphHopper hopper, String profile, Weighting weighting) {
        index = hopper.getLocationIndex();
        BooleanEncodedValue isCutOff = hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(profile));
        EnumEncodedValue<RoadClass> classes =
                hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
        EnumEncodedValue<RoadEnvironment> environments =
                hopper.getEncodingManager().getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
        EdgeFilter open = edge -> isOpen(edge, weighting);
        EdgeFilter openAndConnected = edge -> !edge.get(isCutOff) && open.accept(edge);
        connected = new SnapPreventionEdgeFilter(openAndConnected, classes, environments, NO_STOPPING);
        connectedOrFast =
                new SnapPreventionEdgeFilter(openAndConnected, classes, environments, List.of("tunnel", "ferry"));
        anyRoad = new SnapPreventionEdgeFilter(open, classes, environments, NO_STOPPING);
    }

    /** Whether it can be travelled in at least one direction. */
    static boolean isOpen(EdgeIteratorState edge, Weighting weighting) {
        return Double.isFinite(weighting.calcEdgeWeight(edge, false))
                || Double.isFinite(weighting.calcEdgeWeight(edge, true));
    }

    /** Empty if the point is too far from every road. */
    Optional<Snap> snap(Point point) {
        Optional<Snap> usual = nearest(point, connected).or(() -> nearest(point, connectedOrFast));
        double metres = usual.map(Snap::getQueryDistance).orElse(Double.POSITIVE_INFINITY);
        return metres <= WALK
                ? usual
                : nearest(point, anyRoad)
                        .filter(island -> island.getQueryDistance() + WALK < metres)
                        .or(() -> usual);
    }

    private Optional<Snap> nearest(Point point, EdgeFilter roads) {
        return Optional.of(index.findClosest(point.y(), point.x(), roads))
                .filter(snap -> snap.isValid() && snap.getQueryDistance() <= Router.FARTHEST_FROM_ROAD);
    }
}
