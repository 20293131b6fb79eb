package io.github.tandemsolver.service.internal;

import static io.github.tandemsolver.service.internal.Client.tasks;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A dispatcher's day, on a street with 100 s between neighbours. Van 1 has both deliveries, and van 2 is idle. */
class DayRoutesTest {
    private static final String DAY = """
            {'vehicles': [{'id': 1, 'start_index': 0, 'end_index': 0, 'capacity': [9], 'time_window': [0, 9000]},
                          {'id': 2, 'start_index': 0, 'end_index': 0, 'capacity': [9], 'time_window': [0, 9000], 'costs': {'fixed': 50}}],
             'jobs': [{'id': 1, 'location_index': 1, 'delivery': [1], 'time_windows': [[0, 150]]},
                      {'id': 2, 'location_index': 3, 'delivery': [1], 'time_windows': [[0, 2000]]}],
             'matrices': {'car': {'durations': [[0, 100, 200, 300], [100, 0, 100, 200], [200, 100, 0, 100], [300, 200, 100, 0]]}}}
            """.replace('\'', '"');
    private static final String FIRST_STOP =
            "{'now': 130, 'steps': [{'type': 'job', 'id': 1, 'arrival': 110, 'departure': 130}]}";
    private static final String COLLECTION = "{'job': {'id': 3, 'location_index': 2, 'pickup': [1]}}";
    private static final String DELIVERY = "{'job': {'id': 4, 'location_index': 2, 'delivery': [1]}}";

    @TempDir
    static Path folder;

    private static Service service;
    private static Client client;
    private String job;

    @BeforeAll
    static void start() throws Exception {
        service = new Service(
                folder, Service.ONE_SOLVER, "tandem.service.queue-length=1", "tandem.service.max-changes=6");
        client = Client.of(service.address());
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
        assertThat(service.log()).doesNotContain("ERROR");
    }

    @BeforeEach
    void planTheMorning() throws Exception {
        job = client.submit("time=50ms", DAY);
        assertThat(tasks(route(client.finished(job).get("plan"), 1))).containsExactly("job/1", "job/2");
    }

    @AfterEach
    void freeTheSolver() throws Exception {
        client.stopAll();
    }

    @Test
    void whatIsDoneKeepsItsTimesAndAVanThatHasLeftTakesNoDelivery() throws Exception {
        change("PUT", "/vehicles/1/progress", FIRST_STOP);

        JsonNode plan = change("POST", "/requests?now=200", DELIVERY);

        assertThat(plan.get("now").asInt()).isEqualTo(200);
        assertThat(step(plan, 1).get("arrival").asInt()).isEqualTo(110);
        assertThat(step(plan, 1).get("done").asBoolean()).isTrue();
        assertThat(tasks(route(plan, 1))).containsExactly("job/1", "job/2");
        assertThat(step(plan, 4).get("arrival").asInt()).isEqualTo(400);
        send("PUT", "/requests/job/2/vehicle", "{'vehicle': 2}").isRefused(400, "aboard");
    }

    @Test
    void aDelayShowsAsLatenessAndCanBeCorrected() throws Exception {
        change("PUT", "/vehicles/1/progress", FIRST_STOP);

        JsonNode late =
                change("PUT", "/progress", "{'vehicles': [{'id': 1, 'free': {'time': 2100, 'location_index': 2}}]}");

        assertThat(step(late, 2).get("arrival").asInt()).isEqualTo(2200);
        assertThat(step(late, 2).at("/violations/0/duration").asInt()).isEqualTo(200);
        JsonNode corrected =
                change("PUT", "/vehicles/1/progress", FIRST_STOP.replace("'now'", "'correction': true, 'now'"));
        assertThat(step(corrected, 2).get("arrival").asInt()).isEqualTo(330);
    }

    @Test
    void theGoodsOfABrokenVanAreFetchedOrStranded() throws Exception {
        change("PUT", "/vehicles/1/progress", FIRST_STOP);

        JsonNode plan = change("POST", "/vehicles/1/breakdown", "{'now': 230, 'location_index': 2}");

        assertThat(route(plan, 1).get("broken_down").asBoolean()).isTrue();
        assertThat(tasks(route(plan, 2))).containsExactly("pickup/9000000001", "job/2");
        assertThat(step(plan, 2).get("arrival").asInt()).isEqualTo(530);
        assertThat(plan.get("moved")).hasToString("[{\"type\":\"job\",\"id\":2,\"from\":1,\"to\":2}]");
        assertThat(change("DELETE", "/vehicles/2", "").get("stranded").findValuesAsText("id"))
                .containsExactly("2");
        assertThat(change("POST", "/vehicles", "{'vehicle': {'id': 3}, 'like': 2}")
                        .get("stranded"))
                .isEmpty();
    }

    /** Release 0.1.0 took all of these. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'arrival': '08:04'",
                "'arrival': 1767254640000",
                "'arrival': 130, 'departure': 2",
                "'service': 'express'",
                "'done': 'yes'"
            })
    void aReportWithAnAppsOwnValuesIsTakenAtThePlannedTimes(String values) throws Exception {
        String report = "{'steps': [{'type': 'job', 'id': 1, " + values + "}]}";

        JsonNode answer = send("PUT", "/vehicles/1/progress", report).json(200);

        assertThat(answer.get("warnings").toString()).contains("The times of the steps were ignored");
        assertThat(step(answer.get("plan"), 1).get("arrival").asInt()).isEqualTo(100);
        assertThat(step(answer.get("plan"), 1).get("done").asBoolean()).isTrue();
    }

    @Test
    void aReportWithAClockMustHaveUsableTimes() throws Exception {
        send("PUT", "/vehicles/1/progress", FIRST_STOP.replace("110", "'08:04'"))
                .isRefused(400, "08:04");
    }

    @Test
    void aDeletionMayHaveAnyBodyAndAParameterMayBeRepeated() throws Exception {
        assertThat(tasks(route(change("DELETE", "/requests/job/2", "the customer called"), 1)))
                .containsExactly("job/1");
        assertThat(tasks(route(change("DELETE", "/vehicles/1?now=10&now=10", "{'why': "), 2)))
                .containsExactly("job/1");
        assertThat(client.submit("time=50ms&time=50ms", DAY)).isNotEmpty();
    }

    @Test
    void aDryRunSuggestsAndCommitsNothing() throws Exception {
        JsonNode before = client.get(job).json(200);

        JsonNode places =
                send("POST", "/requests?dry_run=true", COLLECTION).json(200).get("suggestions");
        JsonNode move = send("PUT", "/requests/job/1/vehicle?dry_run=true", "{'vehicle': 2}")
                .json(200);

        assertThat(places)
                .map(place ->
                        place.get("vehicle") + " for " + place.get("added_cost").asInt())
                .containsExactly("1 for 0", "2 for 450");
        assertThat(move.get("added_cost").asInt()).isEqualTo(250);
        assertThat(send("POST", "/requests?dry_run=true", DELIVERY.replace("[1]", "[10]"))
                        .json(200)
                        .get("reason")
                        .asText())
                .contains("capacity");
        for (String query : List.of("dry_run", "dryrun=true", "dry_run=maybe", "dry_run=true&dry_run=false")) {
            send("POST", "/requests?" + query, COLLECTION).isRefused(400, "dry");
        }
        client.get(job + "?verbose=1").isRefused(400, "(verbose) is unknown");
        assertThat(client.get(job).json(200)).isEqualTo(before);
    }

    @Test
    void aRequestIsEditedAssignedAndReleased() throws Exception {
        JsonNode edited = change("PATCH", "/requests/job/2", "{'job': {'time_windows': [[5000, 6000]]}}");
        assertThat(step(edited, 2).get("arrival").asInt()
                        + step(edited, 2).get("waiting_time").asInt())
                .isEqualTo(5000);

        change("PUT", "/requests/job/2/vehicle", "{'vehicle': 2}");
        JsonNode locked = client.finished(job).get("plan");
        assertThat(tasks(route(locked, 2))).contains("job/2");
        assertThat(step(locked, 2).get("locked").asBoolean()).isTrue();

        change("DELETE", "/requests/job/2/vehicle", "");
        assertThat(tasks(route(client.finished(job).get("plan"), 1))).containsExactly("job/1", "job/2");
    }

    @Test
    void aFullQueueHoldsUpNoChange() throws Exception {
        client.submit("time=10m", DAY);
        client.submit("time=10m", DAY);
        client.call("POST", "/route-plans", DAY).isRefused(429, "queue is full");

        assertThat(tasks(change("POST", "/requests", COLLECTION))).contains("job/3");
        assertThat(change("POST", "/requests", DELIVERY.replace("[1]", "[10]"))
                        .at("/unassigned/0/reason")
                        .asText())
                .contains("capacity");
        assertThat(client.get(job).json(200).get("status").asText()).isEqualTo("queued");
    }

    @Test
    void theChangesOfAJobAreLimited() throws Exception {
        for (int now = 1; now <= 6; now++) {
            change("PUT", "/clock", "{'now': " + now + "}");
        }
        send("PUT", "/costs", "{'per_move': 5}").isRefused(413, "limit of 6 changes");
    }

    @Test
    void theListHasPages() throws Exception {
        client.finished(client.submit("time=1ms", DAY));
        client.finished(client.submit("time=1ms", DAY));
        List<String> paged = new ArrayList<>();

        for (Optional<String> next = Optional.of("/route-plans?limit=2"); next.isPresent(); ) {
            Client.Answer page = client.get(next.get());
            assertThat(page.json(200)).hasSizeBetween(1, 2);
            paged.addAll(page.json(200).findValuesAsText("id"));
            next = page.headers().firstValue("Link").map(link -> link.substring(1, link.indexOf('>')));
        }

        assertThat(paged).isEqualTo(client.get("/route-plans").json(200).findValuesAsText("id"));
        client.get("/route-plans?limit=0").isRefused(400, "limit");
    }

    @Test
    void vroomsClientsGetWarningsAndMayWriteTheirOptionsLoosely() throws Exception {
        assertThat(client.get("/health").status()).isEqualTo(200);
        for (String options : List.of("[]", "{\"c\": 0, \"l\": \"10\"}", "{\"l\": 0}")) {
            JsonNode plan = client.call("POST", "/", """
                    {"vehicles": [{"id": 1, "start": [0, 0]}], "jobs": [{"id": 5, "location": [0.1, 0]}], "options": %s}""".formatted(options)).json(200);

            assertThat(plan.get("warnings").toString()).contains("km/h").doesNotContain("--");
        }
    }

    private Client.Answer send(String method, String path, String body) throws Exception {
        return client.call(method, job + path, body.replace('\'', '"'));
    }

    private JsonNode change(String method, String path, String body) throws Exception {
        return send(method, path, body).json(200).get("plan");
    }

    private static JsonNode route(JsonNode plan, int vehicle) {
        return plan.get("routes")
                .valueStream()
                .filter(route -> route.get("vehicle").asInt() == vehicle)
                .findAny()
                .orElseThrow();
    }

    private static JsonNode step(JsonNode plan, int id) {
        return plan.findParents("job").stream()
                .filter(step -> step.get("id").asInt() == id)
                .findAny()
                .orElseThrow();
    }
}
