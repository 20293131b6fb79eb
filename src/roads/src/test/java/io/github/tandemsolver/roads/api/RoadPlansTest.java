package io.github.tandemsolver.roads.api;

import static io.github.tandemsolver.roads.testing.Town.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.graphhopper.util.DistanceCalcEarth;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.Explanations;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.api.ReadOptions;
import io.github.tandemsolver.formats.api.Roads;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import io.github.tandemsolver.roads.testing.Town;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances that are read with a map, and their plans. */
class RoadPlansTest {
    private static final Town TOWN = Town.SMALL;
    private static final Point DEPOT = rounded(TOWN.junction(12, 4));
    private static final Point SHOP = rounded(TOWN.junction(15, 14));
    private static final Point SEA = new Point(-30.1, 40);
    private static Roads roads;

    @BeforeAll
    static void open(@TempDir Path cache) {
        roads = RoadMap.open(Town.MAP, cache, line -> {});
    }

    @ParameterizedTest
    @ValueSource(strings = {"car", "cycling-regular", "foot"})
    void aRouteHasTheTimesAndTheLineOfItsProfile(String profile) throws IOException {
        Instance instance = read("""
                {"options": {"g": true}, "jobs": [{"id": 1, "location": SHOP}],
                 "vehicles": [{"id": 1, "profile": "PROFILE", "start": DEPOT, "end": DEPOT}]}
                """.replace("PROFILE", profile));
        Travel travel = roads.travel(profile, List.of(DEPOT, SHOP));

        JsonNode route = tree(PlanFiles.toJson(instance, serveFirst(instance))).at("/routes/0");

        assertThat(route.at("/steps/1/arrival").asLong())
                .isEqualTo(travel.durations().get(0, 1));
        assertThat(route.get("distance").asLong())
                .isEqualTo(travel.distances().get(0, 1) + travel.distances().get(1, 0));
        List<Point> line = Polyline.decode(route.get("geometry").asText());
        assertThat(line).startsWith(DEPOT).contains(SHOP).endsWith(DEPOT);
        assertThat(lengthOf(line)).isCloseTo(route.get("distance").asDouble(), withinPercentage(1));
    }

    @Test
    void aPlaceThatNoRoadReachesIsUnservedWithItsReason() throws IOException {
        Instance instance = read("""
                {"vehicles": [{"id": 1, "start": DEPOT, "end": DEPOT}],
                 "jobs": [{"id": 1, "location": SHOP},
                          {"id": 2, "location": SEA}],
                 "shipments": [{"pickup": {"id": 3, "location": SHOP}, "delivery": {"id": 4, "location": ISLAND}}]}
                """);
        Plan plan = serveFirst(instance);

        assertThat(instance.warnings())
                .singleElement()
                .asString()
                .contains("line 3, jobs[1].location", "[-30.1, 40] is more than 500 m from any road");
        assertThat(Explanations.unserved(instance, plan).values())
                .containsExactly(
                        "can never be served, because its place is more than 500 m from any road",
                        "can never be served, because its delivery is on an island of roads, with no way there and back for any vehicle");
        JsonNode features = tree(PlanFiles.toGeoJson(instance, plan)).get("features");
        assertThat(features.valueStream()
                        .map(each -> each.at("/properties/type").asText()))
                .containsExactly("route", "start", "job", "end", "job", "pickup", "delivery");
        assertThat(features.at("/0/geometry/coordinates").size()).isGreaterThan(20);
        assertThat(features.at("/4/geometry/coordinates")).hasToString("[-30.1,40]");
        assertThat(features.at("/4/properties/reason").asText()).contains("500 m");
    }

    @Test
    void aDepotInTheSeaIsTheReason() {
        Instance instance = read("""
                {"vehicles": [{"id": 1, "start": SEA}], "jobs": [{"id": 1, "location": SHOP}]}""");
        assertThat(Explanations.unserved(instance, instance.initialPlan()).values())
                .singleElement()
                .asString()
                .contains("the start or end of every vehicle");
    }

    @Test
    void swappedCoordinatesAndAnUnknownProfileAreRefused() {
        assertThatThrownBy(() -> read("""
                        {"vehicles": [{"id": 1, "start": [40, -30]}], "jobs": [{"id": 1, "location": [40.01, -29.99]}]}"""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("vehicles[0].start", "so is every other", "[longitude, latitude]");
        assertThatThrownBy(() -> read("""
                        {"vehicles": [{"id": 1, "start": DEPOT, "profile": "boat"}], "jobs": [{"id": 1, "location": SHOP}]}"""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("vehicles[0].profile", "(boat)", "car (", "bike (", "foot (");
    }

    @Test
    void theFilesDurationsGoBeforeTheRoadsWhichAddOnlyDistances() throws IOException {
        Instance instance = read("""
                {"options": {"g": 1}, "vehicles": [{"id": 1, "start": DEPOT, "start_index": 0}],
                 "jobs": [{"id": 1, "location": SHOP, "location_index": 1}, {"id": 2, "location": SEA, "location_index": 2}],
                 "matrices": {"car": {"durations": [[0, 7, 8], [7, 0, 9], [8, 9, 0]]}}}
                """);
        Plan plan = serveFirst(instance);

        JsonNode route = tree(PlanFiles.toJson(instance, plan)).at("/routes/0");

        assertThat(route.get("duration").asLong()).isEqualTo(7);
        assertThat(route.get("distance").asLong())
                .isEqualTo(roads.travel("car", List.of(DEPOT, SHOP)).distances().get(0, 1));
        assertThat(Explanations.unserved(instance, plan).values()).containsExactly("did not fit this plan");
    }

    private static Instance read(String text) {
        String file = text.replace("DEPOT", json(DEPOT))
                .replace("SHOP", json(SHOP))
                .replace("SEA", json(SEA))
                .replace("ISLAND", json(TOWN.island()));
        return Instance.read(
                "day",
                new ByteArrayInputStream(file.getBytes(UTF_8)),
                ReadOptions.defaults().withRoads(roads));
    }

    private static Plan serveFirst(Instance instance) {
        Problem problem = instance.problem();
        return Plan.of(
                problem,
                List.of(Route.of(
                        problem.vehicles().get(0), problem.requests().get(0).stops())));
    }

    private static JsonNode tree(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    private static Point rounded(Point point) {
        return new Point(Math.round(point.x() * 1e5) / 1e5, Math.round(point.y() * 1e5) / 1e5);
    }

    private static double lengthOf(List<Point> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> DistanceCalcEarth.DIST_EARTH.calcDist(
                        line.get(i - 1).y(),
                        line.get(i - 1).x(),
                        line.get(i).y(),
                        line.get(i).x()))
                .sum();
    }
}
