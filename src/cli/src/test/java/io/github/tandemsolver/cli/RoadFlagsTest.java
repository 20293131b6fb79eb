package io.github.tandemsolver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.engine.testing.PublicInstances;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import io.github.tandemsolver.roads.testing.MockOsrm;
import io.github.tandemsolver.roads.testing.MockOsrm.Fault;
import io.github.tandemsolver.roads.testing.Town;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadFlagsTest {
    private static final String ONE_JOB = """
            {"vehicles": [{"id": 1, "start": [0, 0.01]}], "jobs": [{"id": 1, "location": [0.02, 0.03]}]}""";

    @TempDir
    static Path cache;

    @TempDir
    Path folder;

    @Test
    void aDayOnAMapIsSolvedAndCheckedOnItsRoads() throws IOException {
        Path plan = folder.resolve("plan.json");
        Path page = folder.resolve("plan.html");

        Run solve = on(Town.MAP, "solve", Town.DAY, "--config", steps(), "-g", "--out", plan, "--report", page);

        assertThat(solve.code()).as(solve.err()).isZero();
        assertThat(solve.err()).doesNotContain("great circles");
        assertThat(read(plan).get("routes"))
                .hasSizeGreaterThan(1)
                .allSatisfy(route -> assertThat(
                                Polyline.decode(route.get("geometry").asText()))
                        .hasSizeGreaterThan(2 * route.get("steps").size()));
        assertThat(page).content().contains("Alder Street").contains("img-src data:;");
        assertThat(on(Town.MAP, "check", Town.DAY, plan).out()).isEqualTo("valid: " + solve.summary());
        assertThat(Run.tandem("check", Town.DAY, plan).out()).isNotEqualTo("valid: " + solve.summary());
    }

    @Test
    void whatNoRoadReachesIsLeftOutAndTheRestIsPlanned() throws IOException {
        Path day = Files.writeString(
                folder.resolve("day.json"),
                Files.readString(Town.DAY)
                        .replace(
                                "\"jobs\": [",
                                "\"jobs\": [{\"id\": 98, \"location\": [-31, 40]}, {\"id\": 99, \"location\": "
                                        + Town.json(Town.SMALL.island()) + "},"));
        Path plan = folder.resolve("plan.geojson");

        Run run = on(Town.MAP, "solve", day, "--config", steps(), "--out", plan);

        assertThat(run.code()).as(run.err()).isEqualTo(ExitCode.UNSERVED);
        assertThat(run.out()).contains("2 unserved", "500 m from any road", "on an island");
        assertThat(read(plan).findValues("order")).hasSize(36);
    }

    @Test
    void theDayInAndorraIsServedOnTime() throws IOException {
        Run run = on(
                PublicInstances.named("andorra.osm.pbf"),
                "solve",
                PublicInstances.named("andorra-day.json"),
                "--config",
                steps());
        assertThat(run.code()).as(run.err() + run.out()).isZero();
    }

    @Test
    void aServerGivesTheTimesAndItsFaultLosesNoPlan() throws IOException {
        Path day = Files.writeString(folder.resolve("day.json"), ONE_JOB);
        Path plan = folder.resolve("plan.json");
        try (MockOsrm server = new MockOsrm()) {
            Run.tandem("solve", day, "--osrm", server.address(), "--config", steps(), "-g", "--out", plan);
            assertThat(read(plan).at("/summary/duration").asInt()).isEqualTo(500);
            assertThat(server.paths).containsExactly("table/car", "route/car");

            server.hasRouteService = false;
            Run run = Run.tandem("solve", day, "--osrm", server.address(), "--config", steps(), "-g", "--out", plan);
            assertThat(run.code()).isZero();
            assertThat(read(plan).at("/routes/0/geometry_error").asText()).contains("InvalidService");

            server.faults.add(Fault.answer(400, Map.of("code", "InvalidService")));
            Run.tandem("solve", day, "--osrm", server.address()).assertRefused(server.address(), "InvalidService");
        }
    }

    @Test
    void flagsThatDoNotGoTogetherAreRefused() {
        Run.tandem("solve", Town.DAY, "--map", folder.resolve("lost.osm"))
                .assertRefused("lost.osm: The map does not exist");
        on(Town.MAP, "solve", Town.DAY, "--speed", "30").assertRefused("--speed does not go with --map");
        on(Town.MAP, "solve", Town.DAY, "--osrm", "http://localhost:1").assertRefused("both name the roads");
        on(Town.MAP, "solve", Run.SAMPLE).assertRefused("--map applies only to VROOM's JSON");
        Run.tandem("solve", Town.DAY, "--map-cache", cache).assertRefused("needs a map");
        Run.tandem("solve", Town.DAY, "-g").assertRefused("--geometry needs a plan in JSON");
        Run.tandem("solve", Run.SAMPLE, "--out", folder.resolve("a.geojson")).assertRefused("needs a longitude");
        Run.tandem("solve", Town.DAY, "--tiles", "x").assertRefused("--tiles needs a page");
        Run.tandem("solve", Town.DAY, "--tiles", "https://a;b/{z}/{x}/{y}", "--report", folder.resolve("a.html"))
                .assertRefused("of the tiles is not valid");
    }

    private Path steps() throws IOException {
        return Run.stepLimit(folder, 20);
    }

    private static Run on(Path map, Object... arguments) {
        return Run.tandem(Stream.concat(Stream.of(arguments), Stream.of("--map", map, "--map-cache", cache))
                .toArray());
    }

    private static JsonNode read(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }
}
