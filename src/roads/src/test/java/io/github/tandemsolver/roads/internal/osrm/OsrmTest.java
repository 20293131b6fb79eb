package io.github.tandemsolver.roads.internal.osrm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.LegTable;
import io.github.tandemsolver.roads.testing.MockOsrm;
import io.github.tandemsolver.roads.testing.MockOsrm.Fault;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OsrmTest {
    private static final Patience PATIENCE =
            new Patience(Duration.ofMinutes(1), Duration.ofMinutes(1), 3, Duration.ofMillis(1));

    private MockOsrm server;
    private OsrmRouter router;

    @BeforeEach
    void start() throws IOException {
        server = new MockOsrm();
        router = routerFor(server.address() + "/");
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 30})
    void aLargeTableIsAskedForInTilesThatTheServerTakes(int maxTableSize) {
        server.maxTableSize = maxTableSize;
        List<Point> points = points(130);

        assertHasTheServersLegs(router.legs("car", points, 0), points);

        assertThat(server.entries).hasValue(130 * 130);
        assertThat(server.paths).hasSizeLessThan(maxTableSize == 100 ? 5 : 40);
    }

    @Test
    void anAddedPointCostsItsRowAndColumn() {
        List<Point> points = points(151);
        assertHasTheServersLegs(router.legs("car", points, 150), points);
        assertThat(server.entries).hasValue(151 + 150);
    }

    @Test
    void onePointIsEnough() {
        assertThat(router.legs("car", points(1), 0).seconds(0, 0)).isZero();
    }

    @Test
    void islandsAndPointsFarFromAnyRoadHaveNoLegs() {
        LegTable table = router.legs(
                "car",
                List.of(new Point(1, 1), new Point(1, -1), new Point(1, 61), new Point(1, 81), new Point(2, 1)),
                0);

        assertThat(IntStream.range(0, 5).map(to -> table.seconds(0, to))).containsExactly(0, -1, -1, -1, 12_500);
        assertThat(IntStream.range(0, 5).filter(table::isOffRoad)).containsExactly(2, 3);
    }

    @Test
    void aPassingFaultIsTriedAgain() {
        server.faults.addAll(List.of(Fault.answer(503, "busy"), Fault.answer(429, "slow down")));
        assertHasTheServersLegs(router.legs("car", points(3), 0), points(3));
    }

    @Test
    void aLastingFaultIsTriedThreeTimes() {
        server.faults.addAll(Collections.nCopies(9, Fault.answer(500, "broken")));
        assertFails(server.address() + " failed 3 times (HTTP status 500)");
        assertThat(server.paths).hasSize(3);
    }

    @Test
    void aSilentServerAndAnEndlessAnswerTimeOut() {
        router = new OsrmRouter(
                List.of(server.address()),
                new Patience(Duration.ofMinutes(1), Duration.ofMillis(200), 2, Duration.ZERO));
        server.faults.addAll(List.of(Fault.SILENCE, call -> call.sendResponseHeaders(200, 0)));
        assertFails("failed 2 times (no answer within 0.2 s)");
    }

    @Test
    void whatWouldOnlyBeRepeatedIsNotTriedAgain() {
        server.faults.add(Fault.answer(400, Map.of("code", "InvalidQuery", "message", "Query string malformed")));
        assertFails("(InvalidQuery): Query string malformed");
        server.faults.add(Fault.answer(404, "<html>"));
        assertFails("not OSRM's (HTTP status 404)");
        server.faults.add(Fault.answer(200, Map.of("code", "Ok", "durations", List.of(List.of(0, 1), List.of(1, 0)))));
        assertFails("without valid distances");
        server.faults.add(call -> {
            call.getResponseHeaders().add("Location", server.address() + "/table/v1/elsewhere/0,0");
            Fault.answer(302, "").happenTo(call);
        });
        assertFails("HTTP status 302");
        assertThat(server.paths).containsOnly("table/car").hasSize(4);
    }

    @Test
    void aRouteIsCutIntoItsLegsAndAskedForOnce() {
        server.maxWaypoints = 4;
        List<Point> stops =
                Stream.concat(points(6).stream(), Stream.of(new Point(1, -1))).toList();

        List<List<Point>> legs = router.paths("car", stops);

        for (int leg = 0; leg < 5; leg++) {
            Point from = stops.get(leg);
            Point to = stops.get(leg + 1);
            assertThat(legs.get(leg)).containsExactly(from, new Point(to.x(), from.y()), to);
        }
        assertThat(legs.get(5)).as("to the island").isEmpty();
        server.paths.clear();
        assertThat(router.paths("car", stops)).isEqualTo(legs);
        assertThat(server.paths).isEmpty();
    }

    @Test
    void aServerIsForOneProfile() throws IOException {
        assertThat(router.prepare(Set.of("car"))).isEmpty();
        assertThat(router.prepare(Set.of("bike"))).singleElement().asString().contains("put bike= before");
        assertThatThrownBy(() -> router.prepare(Set.of("car", "foot"))).hasMessageContaining("one OSRM server");

        try (MockOsrm second = new MockOsrm()) {
            router = routerFor(server.address(), "cycling-regular=" + second.address(), "truck=" + second.address());
            assertThat(router.prepare(Set.of("car", "bike", "truck"))).isEmpty();
            Stream.of("car", "bike", "truck").forEach(profile -> router.legs(profile, points(2), 0));
            assertThat(server.paths).containsExactly("table/car");
            assertThat(second.paths).containsExactly("table/bike", "table/truck");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost:5000",
                "ftp://localhost",
                "http://",
                "http://localhost/?a=b",
                "http://me:secret@localhost"
            })
    void aMalformedAddressIsRefused(String address) {
        assertThatThrownBy(() -> routerFor(address))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("OSRM server")
                .hasMessageNotContaining("secret");
    }

    private void assertFails(String cause) {
        assertThatThrownBy(() -> router.legs("car", points(2), 0))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, "Maybe");
    }

    private static OsrmRouter routerFor(String... addresses) {
        return new OsrmRouter(List.of(addresses), PATIENCE);
    }

    private static List<Point> points(int count) {
        SplittableRandom random = new SplittableRandom(count);
        return Stream.generate(() -> new Point(random.nextInt(-9000, 9000) / 1e5, random.nextInt(1, 9000) / 1e5))
                .limit(count)
                .toList();
    }

    private static void assertHasTheServersLegs(LegTable table, List<Point> points) {
        for (int from = 0; from < table.size; from++) {
            for (int to = from < table.known ? table.known : 0; to < table.size; to++) {
                assertThat(table.seconds(from, to) - MockOsrm.seconds(points.get(from), points.get(to)))
                        .isBetween(-0.6, 0.6);
                assertThat(table.metres(from, to) - MockOsrm.metres(points.get(from), points.get(to)))
                        .isBetween(-0.6, 0.6);
            }
        }
    }
}
