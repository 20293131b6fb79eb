package io.github.tandemsolver.service.internal;

import static io.github.tandemsolver.service.internal.Client.sample;
import static io.github.tandemsolver.service.internal.Client.tasks;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One service without authentication, with one solver and small limits. */
class RoutesTest {
    private static final String SHIPMENT = """
            {"shipment": {"amount": [2],
              "pickup": {"id": 901, "location": [52.5, 50], "service": 1.5, "time_windows": [[20.25, 300]]},
              "delivery": {"id": 902, "location_index": 1}}}""";
    private static final String MATRIX = """
            {"vehicles": [{"id": 1, "start_index": 0}], "jobs": [{"id": 5, "location_index": 1}],
             "matrices": {"car": {"durations": [[0, 120], [100, 0]]}}%s}""";

    @TempDir
    static Path folder;

    private static Service service;
    private static Client client;
    private static String pairs;

    @BeforeAll
    static void start() throws Exception {
        service = new Service(
                folder,
                Service.ONE_SOLVER,
                "tandem.service.max-locations=52",
                "quarkus.http.limits.max-body-size=100K",
                "tandem.service.queue-length=1",
                "tandem.service.vroom-time=100ms",
                "tandem.service.max-time=10m");
        client = Client.of(service.address());
        pairs = sample("pairs-25.txt");
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
        assertThat(service.log()).doesNotContain("ERROR");
    }

    @AfterEach
    void freeTheSolver() throws Exception {
        client.stopAll();
    }

    @Test
    void solvesAFileAndServesItsPlans() throws Exception {
        String job = client.submit("time=700ms&name=%3Cmy%22day%3E", pairs);
        List<JsonNode> events = new ArrayList<>();
        for (String line : client.get(job + "/events")
                .body()
                .lines()
                .filter(text -> !text.isBlank())
                .toList()) {
            events.add(Client.JSON.readTree(line.substring("data:".length())));
        }
        JsonNode state = client.finished(job);
        JsonNode last = events.get(events.size() - 1);
        assertThat(events).extracting(event -> event.get("version").asLong()).isSorted();
        assertThat(last.get("status").asText()).isEqualTo("finished");
        assertThat(last.get("version")).isEqualTo(state.get("version"));
        assertThat(last.get("millis").asLong()).isGreaterThanOrEqualTo(700);
        assertThat(last.get("distance").asDouble())
                .isEqualTo(state.at("/plan/summary/distance").asDouble());
        assertThat(client.get("/route-plans").json(200).findValuesAsText("name"))
                .contains("<my\"day>");

        Client.Answer download = client.get(job + "/plan");
        assertThat(download.json(200)).isEqualTo(state.get("plan"));
        assertThat(download.headers().firstValue("Content-Disposition"))
                .contains("attachment; filename=\"_my_day_.json\"");
        assertThat(valid(job + "/plan?format=sol").routes())
                .hasSize(last.get("vehicles").asInt());
        client.get(job + "/plan?format=pdf").isRefused(400, "(pdf)");
    }

    @Test
    void servesTheFront() throws Exception {
        String job = client.submit("time=10m&objectives=vehicles,longest-route", pairs);
        Client.await(() -> client.get(job + "/front").json(200).get("plans"), plans -> plans.size() > 1);
        client.delete(job).json(200);
        JsonNode front = client.get(job + "/front").json(200);
        assertThat(front.get("objectives")).map(JsonNode::asText).containsExactly("vehicles", "longest-route");
        assertThat(front.get("plans")).isNotEmpty();
        int index = front.get("plans").size() - 1;
        assertThat(valid(job + "/front/" + index).routes())
                .hasSize(front.at("/plans/" + index + "/values/0").asInt());
        client.get(job + "/front/" + (index + 1)).isRefused(404, "no plan");

        JsonNode view = client.get(job + "/view").json(200);
        assertThat(view.at("/front/members")).hasSize(index + 1);
        assertThat(view.get("convergence")).isNotEmpty();
    }

    @Test
    void showsTheFrontWhileTheFirstPlanIsUnbeaten() throws Exception {
        String job = client.submit("time=10m&objectives=vehicles,distance", MATRIX.formatted(""));
        Client.await(() -> client.get(job + "/front").json(200).get("plans"), plans -> !plans.isEmpty());
        assertThat(client.delete(job).json(200).get("status").asText()).isEqualTo("stopped");
    }

    @Test
    void drivesAtTheGivenSpeedAlsoToNewPlaces() throws Exception {
        // A tenth of a degree of the equator is 11,120 m.
        String file = """
                {"vehicles": [{"id": 1, "start": [0, 0]}], "jobs": [{"id": 5, "location": [0.1, 0]}]}""";
        assertThat(client.call("POST", "/", file)
                        .json(200)
                        .at("/summary/duration")
                        .asInt())
                .isEqualTo(1001);
        assertThat(client.call("POST", "/?speed=3.6", file)
                        .json(200)
                        .at("/summary/duration")
                        .asInt())
                .isEqualTo(11_120);
        String job = client.submit("time=10ms&speed=3.6", file);
        client.call("POST", job + "/requests", "{\"job\": {\"id\": 6, \"location\": [0.2, 0]}}")
                .json(200);
        assertThat(client.finished(job).at("/plan/summary/duration").asInt()).isEqualTo(22_240);
    }

    @Test
    void refusesTooManyLocations() throws Exception {
        client.call("POST", "/route-plans", sample("pairs-50.txt")).isRefused(413, "at most 52 locations");
        client.call("POST", "/", "{\"matrix\": [[" + "0,".repeat(24_000) + "0]]}")
                .isRefused(413, "at most 52 locations");
        String job = client.submit("time=10ms", pairs);
        String addition = "{\"job\": {\"id\": %d, \"location\": [%s, 50]}}";
        client.call("POST", job + "/requests", addition.formatted(901, 50.5)).json(200);
        client.call("POST", job + "/requests", addition.formatted(902, 51.5)).isRefused(413, "at most 52 locations");
        client.call("POST", job + "/requests", addition.formatted(902, 50.5)).json(200);
        assertThat(tasks(client.finished(job))).hasSize(52);
    }

    @Test
    void describesPlansAsObjects() throws Exception {
        JsonNode api = client.get("/q/openapi?format=json").json(200);
        assertThat(api.at("/components/schemas/State/properties/plan/type"))
                .map(JsonNode::asText)
                .containsExactly("object", "null");
        assertThat(api.at("/paths/~1/post/responses/200/content/application~1json/schema/type")
                        .asText())
                .isEqualTo("object");
    }

    @Test
    void takesChangesInTheUnitsOfATextFile() throws Exception {
        String job = client.submit("time=50ms", pairs);
        client.finished(job);
        client.call("POST", job + "/requests", SHIPMENT).json(200);
        client.delete(job + "/requests/delivery/2").json(200);
        JsonNode plan = client.finished(job).get("plan");
        assertThat(tasks(plan))
                .contains("pickup/901", "delivery/902")
                .doesNotContain("pickup/1")
                .hasSize(50);
        assertThat(client.get(job + "/plan").json(200)).isEqualTo(plan);
        assertThat(client.get(job + "/plan?format=sol").body()).contains(" 901", " 902");

        String steps = "{\"steps\": [{\"type\": \"pickup\", \"id\": 901}]}";
        JsonNode first = routeOf(
                        client.call("PUT", job + "/vehicles/3/progress", steps).json(200), 3)
                .at("/steps/1");
        assertThat(first.get("pinned").asBoolean()).isTrue();
        assertThat(first.get("distance").asDouble()).isEqualTo(2.5);
        assertThat(first.get("service").asDouble()).isEqualTo(1.5);
        assertThat(first.get("arrival").asDouble() + first.get("waiting_time").asDouble())
                .isGreaterThanOrEqualTo(20.25);
        client.delete(job + "/vehicles/3").json(200);
        assertThat(tasks(routeOf(client.finished(job), 3))).containsExactly("pickup/901", "delivery/902");
    }

    @Test
    void keepsAReportedReloadAndTakesAnOrderWithAPrize() throws Exception {
        String job = client.submit("time=50ms", """
        {"vehicles": [{"id": 1, "start_index": 0, "capacity": [4], "reloads": [{"id": 9, "location_index": 0}]}],
         "jobs": [{"id": 5, "location_index": 1, "delivery": [1]}, {"id": 6, "location_index": 1, "delivery": [1]}],
         "matrices": {"car": {"durations": [[0, 100], [100, 0]]}}}""");
        client.finished(job);
        client.call(
                        "PUT",
                        job + "/vehicles/1/progress",
                        "{\"steps\": [{\"type\": \"job\", \"id\": 6}, {\"type\": \"reload\", \"id\": 9}]}")
                .json(200);
        client.call(
                        "POST",
                        job + "/requests",
                        "{\"job\": {\"id\": 7, \"location_index\": 1, \"delivery\": [4], \"prize\": 50}}")
                .json(200);

        JsonNode plan = client.finished(job).get("plan");

        assertThat(plan.at("/routes/0/steps").findValuesAsText("id")).containsExactly("6", "9", "5");
        assertThat(plan.at("/summary/cost").asInt()).isEqualTo(300 + 50);
    }

    @Test
    void addsAPlaceOnEarthWhileSolving() throws Exception {
        String job = client.submit("time=10m", sample("dispatch.json"));
        client.awaitState(job, state -> state.hasNonNull("plan"));
        client.call("POST", job + "/requests", "{\"job\": {\"id\": 7, \"location\": [4.85, 145]}}")
                .isRefused(400, "(145)");
        client.call("POST", job + "/requests", "{\"job\": {\"id\": 7, \"location\": [4.85, 45.75]}}")
                .json(200);
        client.awaitState(job, state -> tasks(state).contains("job/7"));
        JsonNode stopped = client.delete(job).json(200);
        assertThat(stopped.get("status").asText()).isEqualTo("stopped");
        assertThat(client.get(job + "/plan").json(200)).isEqualTo(stopped.get("plan"));
        assertThat(client.get(job + "/view").json(200).at("/problem/stops")).hasSize(15);
    }

    @Test
    void keepsNothingOfARefusedChange() throws Exception {
        String job = client.submit("time=10ms", MATRIX.formatted(""));
        JsonNode before = client.finished(job);
        Map<String, String> causes = Map.of(
                "", "no JSON object",
                "{}", "Exactly one",
                "{\"job\": {\"id\": 5, \"location_index\": 0}}", "(5)",
                "{\"job\": {\"id\": 6, \"location_index\": 2}}", "at most 1",
                "{\"job\": {\"id\": 6, \"location\": [1, 1]}}", "(location_index) is missing",
                "{\"job\": {\"id\": 6, \"location_index\": 0, \"delivery\": [1]}}", "dimension",
                "{\"job\": {\"id\": 6, \"servise\": 1}}", "you meant (service)");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            client.call("POST", job + "/requests", cause.getKey()).isRefused(400, cause.getValue());
        }
        client.delete(job + "/requests/job/6").isRefused(400, "no stop (6)");
        client.delete(job + "/requests/parcel/5").isRefused(400, "(parcel)");
        client.delete(job + "/vehicles/2").isRefused(400, "no vehicle (2)");
        client.call("PUT", job + "/vehicles/1/progress", "{}").isRefused(400, "(steps)");
        assertThat(client.get(job).json(200)).isEqualTo(before);
        assertThat(client.get(job + "/plan").json(200)).isEqualTo(before.get("plan"));
    }

    @Test
    void finishesWhenNothingIsLeftToPlan() throws Exception {
        String job = client.submit("time=10ms", MATRIX.formatted(""));
        client.call("PUT", job + "/vehicles/1/progress", "{\"steps\": [{\"type\": \"job\", \"id\": 5}]}")
                .json(200);
        assertThat(tasks(client.finished(job))).containsExactly("job/5");

        job = client.submit("time=10ms", MATRIX.formatted(""));
        client.delete(job + "/vehicles/1").json(200);
        assertThat(client.finished(job).at("/plan/unassigned")).hasSize(1);
        client.delete(job + "/requests/job/5").json(200);
        assertThat(client.finished(job).at("/plan/unassigned")).isEmpty();
        client.get(job + "/view").json(200);
    }

    @Test
    void answersAsVroomExpress() throws Exception {
        Client form = Client.of(client.address(), "Content-Type", "application/x-www-form-urlencoded");
        JsonNode plan = form.call(
                        "POST", "/", MATRIX.formatted(", \"options\": {\"g\": true, \"l\": 0.05}, \"own\": 1"))
                .json(200);
        assertThat(plan.get("code").asInt()).isZero();
        assertThat(plan.at("/summary/cost").asInt()).isEqualTo(120);
        assertThat(client.call("POST", "/", "{}").json(400).get("code").asInt()).isEqualTo(2);
        client.call("POST", "/", pairs).isRefused(400, "no JSON object");
        assertThat(client.call("POST", "/", MATRIX.formatted(", \"options\": {\"l\": 86400}"))
                        .json(200)
                        .at("/summary/computing_times/solving")
                        .isInt())
                .as("a limit of a day is only a ceiling")
                .isTrue();
        client.call("POST", "/", MATRIX.formatted(", \"options\": {\"c\": true}"))
                .isRefused(400, "Plan mode");
    }

    @Test
    void refusesBadInputWithItsCause() throws Exception {
        client.call("POST", "/route-plans", "").isRefused(400, "empty");
        client.call("POST", "/route-plans", "{\"jobs\": [{\"location\": [1,").isRefused(400, "cut short");
        client.call("POST", "/route-plans", pairs.replace("\t319\t", "\tsoon\t"))
                .isRefused(400, "soon");
        client.call("POST", "/route-plans", sample("electric-25.json")).isRefused(400, "electric");
        for (String query : List.of(
                "time=11m",
                "time=0",
                "time=soon",
                "objectives=speed",
                "objectives=vehicles",
                "name=%00",
                "tme=1s",
                "lenient=yes",
                "speed=0",
                "speed=fast",
                "speed=NaN")) {
            client.call("POST", "/route-plans?" + query, pairs).isRefused(400, "Maybe");
        }
        for (String route : List.of("", "/events", "/view", "/front", "/plan")) {
            client.get("/route-plans/" + UUID.randomUUID() + route).isRefused(404, "no route plan");
        }
    }

    @Test
    void refusesTooLargeABody() throws Exception {
        byte[] large = new byte[103_000];
        client.call("POST", "/route-plans", HttpRequest.BodyPublishers.ofByteArray(large))
                .isRefused(413, "102400");
        HttpRequest.BodyPublisher chunked =
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large));
        assertThat(client.call("POST", "/route-plans", chunked).status()).isEqualTo(413);
    }

    @Test
    void refusesJobsWhileTheQueueIsFull() throws Exception {
        String ended = client.submit("time=10ms", pairs);
        client.finished(ended);
        String solving = client.submit("time=10m", pairs);
        String waiting = client.submit("time=10m", pairs);
        client.call("POST", "/route-plans", pairs).isRefused(429, "queue is full");

        client.get(waiting + "/plan").isRefused(409, "no plan yet");
        assertThat(client.get("/q/metrics").body()).contains("tandem_jobs_refused_total 1.0");

        assertThat(client.delete(waiting).json(200).get("status").asText()).isEqualTo("stopped");
        String next = client.submit("time=10ms", pairs);
        client.delete(solving).json(200);
        client.finished(next);
    }

    @Test
    void refusesOtherOriginsAndHosts() throws Exception {
        URI own = client.address();
        for (Client other : List.of(
                Client.of(own, "Origin", "https://example.org"),
                Client.of(own, "Origin", "null"),
                Client.of(own, "Origin", "http://127.0.0.1:1"),
                Client.of(own, "Sec-Fetch-Site", "same-site"),
                Client.of(own, "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document"))) {
            other.call("POST", "/route-plans", pairs).isRefused(403, "other origins");
        }
        Client.of(own, "Origin", own.toString()).get("/route-plans").json(200);
        try (Socket socket = new Socket(own.getHost(), own.getPort())) {
            socket.getOutputStream()
                    .write("GET /route-plans HTTP/1.1\r\nHost: example.org\r\nConnection: close\r\n\r\n"
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 403");
        }
    }

    /** Reads a download as a plan of the sample, and checks that it serves everything by the rules. */
    private static Plan valid(String download) throws Exception {
        Path file =
                Files.writeString(folder.resolve("plan"), client.get(download).body());
        Plan plan = PlanFiles.read(Instance.read(Path.of("../../data/pairs-25.txt")), file);
        assertThat(plan.violations()).isEmpty();
        assertThat(plan.unserved()).isEmpty();
        return plan;
    }

    private static JsonNode routeOf(JsonNode state, int vehicle) {
        return state.at("/plan/routes")
                .valueStream()
                .filter(route -> route.get("vehicle").asInt() == vehicle)
                .findAny()
                .orElseThrow();
    }
}
