package io.github.tandemsolver.service.internal;

import static io.github.tandemsolver.service.internal.Client.tasks;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import io.github.tandemsolver.report.testing.Browser;
import io.github.tandemsolver.roads.api.RoadMap;
import io.github.tandemsolver.roads.testing.MockOsrm;
import io.github.tandemsolver.roads.testing.Town;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadsTest {
    private static final String ORDER = "{\"job\": {\"id\": %d, \"location\": %s}}";

    @TempDir
    Path folder;

    @Test
    void aJobOnAMapKeepsItsTimesWhenTheMapHasChangedOrGone() throws Exception {
        Path map = Files.copy(Town.MAP, folder.resolve("town.osm"));
        String job;
        JsonNode plan;
        try (Service service = serviceOn(map)) {
            Client client = Client.of(service.address());
            assertVroomsClientGetsRoads(client);
            job = client.submit("time=300ms", Files.readString(Town.DAY));
            add(client, job, 91, Town.SMALL.junction(3, 17)).json(200);
            assertThat(add(client, job, 92, new Point(-31, 40))
                            .json(200)
                            .at("/warnings/0")
                            .asText())
                    .contains("[-31, 40] is more than 500 m from any road");
            add(client, job, 93, Town.SMALL.island()).json(200);
            plan = client.finished(job).get("plan");
            assertThat(tasks(plan)).hasSize(37);
            assertThat(plan.findValuesAsText("reason").toString()).containsSubsequence("500 m", "island");
            assertThat(client.get(job + "/plan?format=geojson").json(200).findValues("order"))
                    .hasSize(37);
        }
        try (Service service = new Service(folder)) {
            Client client = Client.of(service.address());
            assertThat(client.get(job + "/plan").json(200)).isEqualTo(plan);
            assertThat(client.get(job + "/view").json(200).at("/paths/fault").asText())
                    .contains("no longer has the roads");
            add(client, job, 94, Town.SMALL.junction(2, 2)).isRefused(409, "no longer has roads");
        }
        Files.writeString(map, Files.readString(map).replace("residential", "living_street"));
        try (Service service = serviceOn(map)) {
            Client client = Client.of(service.address());
            assertThat(client.get(job + "/plan").json(200)).isEqualTo(plan);
            assertThat(tasks(add(client, job, 94, Town.SMALL.junction(2, 2)).json(200)))
                    .contains("job/94");
        }
    }

    @Test
    void aServerIsAskedOnlyForNewPlacesAndThePageShowsTheNamedTiles() throws Exception {
        List<String> tilesAskedFor = new CopyOnWriteArrayList<>();
        HttpServer tiles = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        tiles.createContext("/", call -> {
            tilesAskedFor.add(call.getRequestURI().getPath());
            call.sendResponseHeaders(204, -1);
            call.close();
        });
        tiles.start();
        try (MockOsrm osrm = new MockOsrm();
                Service service = new Service(
                        folder,
                        "quarkus.tandem.roads.osrm=" + osrm.address(),
                        "tandem.service.tiles=http://127.0.0.1:"
                                + tiles.getAddress().getPort() + "/{z}/{x}/{y}.png")) {
            Client client = Client.of(service.address());
            String day = Files.readString(Town.DAY).replace("\"bike\"", "\"car\"");
            String job = client.submit("time=300ms", day);
            client.finished(job);
            assertThat(osrm.entries).hasValue(37 * 37);

            osrm.faults.addAll(Collections.nCopies(3, MockOsrm.Fault.answer(503, "")));
            JsonNode refusal = add(client, job, 91, new Point(-29.99, 40.01)).json(502);
            assertThat(refusal.get("code").asInt()).isEqualTo(3);
            add(client, job, 91, new Point(-29.99, 40.01)).json(200);
            client.finished(client.submit("time=100ms&speed=30", day));
            assertThat(osrm.entries).hasValue(38 * 38);

            try (Browser browser = Browser.start()) {
                browser.driver().get(client.address() + "/#" + Client.idOf(job));
                Client.await(tilesAskedFor::size, count -> count > 0);
                assertThat(tilesAskedFor).allMatch(path -> path.matches("(/\\d+){3}\\.png"));
                assertThat(browser.text("#map")).contains("OpenStreetMap contributors");
                assertThat(osrm.paths).contains("route/car");
                assertThat(browser.errors()).isEmpty();
            }
        } finally {
            tiles.stop(0);
        }
    }

    @Test
    void aMissingMapStopsTheStart() throws Exception {
        try (Service service = serviceOn(folder.resolve("lost.osm.pbf"))) {
            assertThat(service.exitCode()).isOne();
            assertThat(service.log())
                    .contains("lost.osm.pbf: The map does not exist")
                    .doesNotContain("\tat ");
        }
    }

    private void assertVroomsClientGetsRoads(Client client) throws Exception {
        List<Point> places = List.of(new Point(-29.972, 40.013), new Point(-29.972, 40.0155));
        JsonNode answer = client.call("POST", "/", """
                        {"vehicles": [{"id": 1, "profile": "driving-car", "start": %s}],
                         "jobs": [{"id": 1, "location": %s}], "options": {"g": true}}
                        """.formatted(Town.json(places.get(0)), Town.json(places.get(1))))
                .json(200);

        assertThat(answer.has("warnings")).isFalse();
        assertThat(answer.at("/routes/0/duration").asLong())
                .isEqualTo(RoadMap.open(Town.MAP, folder.resolve("maps"), line -> {})
                        .travel("car", places)
                        .durations()
                        .get(0, 1));
        assertThat(Polyline.decode(answer.at("/routes/0/geometry").asText()))
                .hasSizeGreaterThan(20)
                .startsWith(places.get(0))
                .endsWith(places.get(1));
    }

    private Service serviceOn(Path map) throws Exception {
        return new Service(
                folder, "quarkus.tandem.roads.map=" + map, "quarkus.tandem.roads.map-cache=" + folder.resolve("maps"));
    }

    private static Client.Answer add(Client client, String job, int id, Point place) throws Exception {
        return client.call("POST", job + "/requests", ORDER.formatted(id, Town.json(place)));
    }
}
