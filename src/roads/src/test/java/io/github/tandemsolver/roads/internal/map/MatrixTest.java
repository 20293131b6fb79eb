package io.github.tandemsolver.roads.internal.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.exceptions.ConnectionNotFoundException;
import io.github.tandemsolver.engine.testing.PublicInstances;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.LegTable;
import io.github.tandemsolver.formats.internal.roads.Mode;
import io.github.tandemsolver.roads.testing.Town;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    @TempDir
    static Path cache;

    @ParameterizedTest
    @EnumSource
    void entriesEqualGraphHoppersRoutesInTheTown(Mode mode) {
        assertEntriesEqualRoutes(networkOf(Town.MAP, mode), mode);
    }

    @ParameterizedTest
    @CsvSource({
        "andorra.osm.pbf, CAR", "andorra.osm.pbf, BIKE", "andorra.osm.pbf, FOOT",
        "krems.osm.gz, CAR", "krems.osm.gz, BIKE", "krems.osm.gz, FOOT"
    })
    void entriesEqualGraphHoppersRoutesOnRealMaps(String map, Mode mode) {
        assertEntriesEqualRoutes(networkOf(PublicInstances.named(map), mode), mode);
    }

    /** A few points are searched for in another way than many. */
    @ParameterizedTest
    @ValueSource(ints = {1, 4, 30})
    void addedPointsGetTheRowsAndColumnsOfAWholeMatrix(int added) {
        for (Mode mode : List.of(Mode.CAR, Mode.FOOT)) {
            Network network = networkOf(Town.MAP, mode);
            List<Point> points = pointsOn(network, mode, 300, new SplittableRandom(added));
            points.set(7, Town.SMALL.island());
            int known = points.size() - added;

            LegTable whole = network.legs(points, 0);
            LegTable part = network.legs(points, known);

            for (int from = 0; from < points.size(); from++) {
                for (int to = from < known ? known : 0; to < points.size(); to++) {
                    assertThat(part.seconds(from, to)).isEqualTo(whole.seconds(from, to));
                    assertThat(part.metres(from, to)).isEqualTo(whole.metres(from, to));
                }
            }
        }
    }

    /** At junctions, at bends and beside roads, and often on the same road as the point before. */
    static List<Point> pointsOn(Network network, Mode mode, int count, SplittableRandom random) {
        BaseGraph graph = network.hopper.getBaseGraph();
        var isCutOff = network.hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(mode.label()));
        List<Point> points = new ArrayList<>();
        for (int edge = 0; points.size() < count; ) {
            edge = random.nextInt(3) == 0 ? edge : random.nextInt(graph.getEdges());
            List<Point> line =
                    Network.pointsOf(graph.getEdgeIteratorStateForKey(2 * edge).fetchWayGeometry(FetchMode.ALL));
            int bend = random.nextInt(line.size() - 1);
            Point onRoad = Town.between(line.get(bend), line.get(bend + 1), Math.max(0, random.nextDouble(-0.3, 1)));
            Point point = random.nextBoolean() ? onRoad : new Point(onRoad.x() + random.nextDouble(3e-4), onRoad.y());
            // GraphHopper snaps from any distance, and never to an island.
            if (network.snapper
                    .snap(point)
                    .filter(snap -> snap.getQueryDistance() < 100
                            && !snap.getClosestEdge().get(isCutOff))
                    .isPresent()) {
                points.add(point);
            }
        }
        return points;
    }

    private static Network networkOf(Path map, Mode mode) {
        return new MapRouter(map, cache, line -> {}).networkOf(mode);
    }

    private static void assertEntriesEqualRoutes(Network network, Mode mode) {
        SplittableRandom random = new SplittableRandom(1);
        List<Point> points = pointsOn(network, mode, 600, random);
        LegTable table = network.legs(points, 0);
        int connected = 0;
        for (int sample = 0; sample < 1_500; sample++) {
            int from = random.nextInt(1, points.size() - 1);
            int to = sample < 1_000 ? random.nextInt(points.size()) : from + random.nextInt(-1, 2);
            GHResponse route = network.hopper.route(new GHRequest(
                            points.get(from).y(),
                            points.get(from).x(),
                            points.get(to).y(),
                            points.get(to).x())
                    .setProfile(mode.label())
                    .setSnapPreventions(Snapper.NO_STOPPING));
            String leg = points.get(from) + " to " + points.get(to);
            if (route.hasErrors()) {
                assertThat(route.getErrors()).as(leg).hasOnlyElementsOfType(ConnectionNotFoundException.class);
                assertThat(table.seconds(from, to)).as(leg).isEqualTo(LegTable.NO_ROUTE);
            } else {
                connected++;
                assertThat((double) table.seconds(from, to))
                        .as(leg)
                        .isCloseTo(route.getBest().getTime() / 1000.0, within(1.0));
                assertThat((double) table.metres(from, to))
                        .as(leg)
                        .isCloseTo(route.getBest().getDistance(), within(1.0));
            }
        }
        assertThat(connected).isGreaterThan(1_000);
    }
}
