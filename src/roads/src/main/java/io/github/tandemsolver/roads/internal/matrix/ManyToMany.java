package io.github.tandemsolver.roads.internal.matrix;

import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.Snap;
import io.github.tandemsolver.formats.internal.roads.LegTable;
import java.util.List;
import java.util.Optional;

/** The matrices that GraphHopper's open edition lacks. Any thread may call it. */
public final class ManyToMany {
    private final RoutingCHGraph graph;
    private final Hierarchy hierarchy;
    private final EdgeLengths edgeLengths;

    public ManyToMany(RoutingCHGraph graph) {
        this.graph = graph;
        hierarchy = new Hierarchy(graph);
        edgeLengths = new EdgeLengths(graph);
    }

    /** The legs between the points, except those among the first {@code known}. A point without a snap is off the roads. */
    public LegTable legs(List<Optional<Snap>> snaps, int known) {
        LegTable table = new LegTable(snaps.size(), known);
        List<List<Position>> points = snaps.parallelStream()
                .map(snap -> snap.map(found ->
                                Position.allOf(found, graph.getBaseGraph().getBaseGraph(), graph.getWeighting()))
                        .orElse(List.of()))
                .toList();
        for (int point = 0; point < snaps.size(); point++) {
            if (snaps.get(point).isEmpty()) {
                table.markOffRoad(point);
            }
        }
        new TableSearch(hierarchy, edgeLengths, points, table).fill();
        return table;
    }
}
