package io.github.tandemsolver.service.internal;

import static io.github.tandemsolver.service.internal.Client.tasks;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sample is a database as the service of its format left it, with every kind of change that it knew. */
class StoredJobsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1, 4", "2, 12"})
    void opensWholeAndGivesTheSamePlans(int version, int kindsOfChange) throws Exception {
        Map<String, String> jobs = new HashMap<>();
        Map<String, JsonNode> plans = new HashMap<>();
        try (Connection connection = DriverManager.getConnection(Service.h2In(folder));
                Statement statement = connection.createStatement()) {
            statement.execute("RUNSCRIPT FROM 'src/test/resources/stored/version-" + version + ".sql' CHARSET 'UTF-8'");
            try (ResultSet kinds = statement.executeQuery("SELECT count(DISTINCT kind) FROM job_change")) {
                kinds.next();
                assertThat(kinds.getInt(1)).isEqualTo(kindsOfChange);
            }
            try (ResultSet rows = statement.executeQuery("SELECT * FROM job j JOIN job_result r ON r.id = j.id")) {
                while (rows.next()) {
                    assertThat(rows.getInt("format_version")).isEqualTo(version);
                    jobs.put(rows.getString("name"), "/route-plans/" + rows.getString("id"));
                    plans.put(rows.getString("name"), Client.JSON.readTree(rows.getString("vroom_output")));
                }
            }
        }
        String lyon = jobs.get("lyon");
        JsonNode changed;

        try (Service service = new Service(folder, "tandem.service.retention=100000d")) {
            Client client = Client.of(service.address());

            for (String name : new String[] {"lyon", "pairs"}) {
                assertHasAllOf(client.get(jobs.get(name) + "/plan").json(200), plans.get(name), name);
            }
            assertThat(client.get(jobs.get("pairs") + "/front").json(200).get("plans"))
                    .isNotEmpty();
            client.awaitState(
                    jobs.get("unfinished"),
                    state -> state.get("status").asText().equals("solving"));
            assertThat(tasks(client.delete(jobs.get("unfinished")).json(200)))
                    .containsExactlyInAnyOrder("pickup/3", "delivery/4", "pickup/5", "delivery/6");

            client.call(
                            "POST",
                            lyon + "/requests",
                            "{\"now\": 32000, \"job\": {\"id\": 99, \"location\": [4.8, 45.8]}}")
                    .json(200);
            changed = client.finished(lyon).get("plan");
            assertThat(tasks(changed)).contains("job/99").containsAll(tasks(plans.get("lyon")));
        }
        try (Service service = new Service(folder, "tandem.service.retention=100000d")) {
            assertThat(Client.of(service.address()).get(lyon + "/plan").json(200))
                    .isEqualTo(changed);
        }
    }

    /**
     * In format 3, one job is on the town's roads, with places that were added later, and the other has a bike on straight lines. In
     * format 4, one job came as a workbook and the other as two CSV files, and both have had changes with ids of text.
     */
    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void jobsOpenWithoutTheirMapOrTheirSpreadsheets(int version) throws Exception {
        Map<String, JsonNode> plans = new HashMap<>();
        try (Connection connection = DriverManager.getConnection(Service.h2In(folder));
                Statement statement = connection.createStatement()) {
            statement.execute("RUNSCRIPT FROM 'src/test/resources/stored/version-" + version + ".sql' CHARSET 'UTF-8'");
            try (ResultSet rows = statement.executeQuery("SELECT id, vroom_output FROM job_result")) {
                while (rows.next()) {
                    plans.put(rows.getString(1), Client.JSON.readTree(rows.getString(2)));
                }
            }
        }
        assertThat(plans).hasSize(2);
        try (Service service = new Service(folder, "tandem.service.retention=100000d")) {
            Client client = Client.of(service.address());
            for (Map.Entry<String, JsonNode> plan : plans.entrySet()) {
                assertHasAllOf(
                        client.get("/route-plans/" + plan.getKey() + "/plan").json(200),
                        plan.getValue(),
                        plan.getKey());
            }
        }
    }

    /** A later release may write more keys. */
    private static void assertHasAllOf(JsonNode actual, JsonNode stored, String path) {
        if (stored.isObject()) {
            stored.forEachEntry((key, value) -> assertHasAllOf(actual.path(key), value, path + "/" + key));
        } else if (stored.isArray()) {
            assertThat(actual.size()).as(path).isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertHasAllOf(actual.get(i), stored.get(i), path + "/" + i);
            }
        } else {
            assertThat(actual).as(path).isEqualTo(stored);
        }
    }
}
