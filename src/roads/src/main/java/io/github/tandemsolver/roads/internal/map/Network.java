package io.github.tandemsolver.roads.internal.map;

import static java.util.Objects.requireNonNull;

import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.LegTable;
import io.github.tandemsolver.formats.internal.roads.Mode;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import io.github.tandemsolver.roads.internal.RecentAnswers;
import io.github.tandemsolver.roads.internal.matrix.ManyToMany;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The roads of one mode, in memory. It keeps no file open. Any thread may use it. */
final class Network {
    private static final int REMEMBERED_LEGS = 20_000;

    final GraphHopper hopper;
    final Snapper snapper;
    private final RoutingCHGraph hierarchy;
    private final ManyToMany matrices;
    private final RecentAnswers<List<Point>, String> paths = new RecentAnswers<>(REMEMBERED_LEGS);

    Network(Mode mode, Path imported) {
        hopper = Profiles.configure(new GraphHopper(), mode, imported).setAllowWrites(false);
        if (!hopper.load()) {
            throw new IllegalStateException("The import in " + imported + " has gone.");
        }
        hierarchy = requireNonNull(hopper.getCHGraphs().get(mode.label()));
        snapper = new Snapper(hopper, mode.label(), hierarchy.getWeighting());
        matrices = new ManyToMany(hierarchy);
    }

    LegTable legs(List<Point> points, int known) {
        return matrices.legs(points.parallelStream().map(snapper::snap).toList(), known);
    }

    /** Empty if there is no way. */
    List<Point> path(Point from, Point to) {
        return Polyline.decode(paths.get(List.of(from, to), () -> Polyline.encode(search(from, to))));
    }

    static List<Point> pointsOf(PointList line) {
        return IntStream.range(0, line.size())
                .mapToObj(i -> new Point(line.getLon(i), line.getLat(i)))
                .toList();
    }

    private List<Point> search(Point from, Point to) {
        Optional<Snap> start = snapper.snap(from);
        Optional<Snap> end = snapper.snap(to);
        if (start.isEmpty() || end.isEmpty()) {
            return List.of();
        }
        // This gives the snaps their nodes.
        QueryGraph withEnds = QueryGraph.create(hopper.getBaseGraph(), start.get(), end.get());
        return pointsOf(new CHRoutingAlgorithmFactory(hierarchy, withEnds)
                .createAlgo(new PMap())
                .calcPath(start.get().getClosestNode(), end.get().getClosestNode())
                .calcPoints());
    }
}
