package io.github.tandemsolver.service.internal;

import static io.github.tandemsolver.service.internal.Client.tasks;
import static io.github.tandemsolver.service.internal.Service.ONE_SOLVER;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ends the service during a solve, right after it has acknowledged a change, and starts it again. */
class CrashTest {
    @TempDir
    Path folder;

    @Test
    void h2LosesNothing() throws Exception {
        losesNothing(true, Service.h2In(folder), ONE_SOLVER);
    }

    @Test
    void norDoesAnOrderlyStop() throws Exception {
        losesNothing(false, Service.h2In(folder), ONE_SOLVER);
    }

    @Test
    void postgresqlLosesNothing() throws Exception {
        try (Postgresql database = new Postgresql()) {
            losesNothing(true, database.url(), ONE_SOLVER, database.property());
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aJobOutlastsAFaultOfTheDatabase() throws Exception {
        try (Postgresql database = new Postgresql();
                Service service = new Service(folder, database.property(), "tandem.service.retention=10s")) {
            Client client = Client.of(service.address());
            String job = client.submit("time=10m", Client.sample("pairs-25.txt"));
            client.awaitState(job, state -> state.hasNonNull("plan"));
            database.execute("ALTER TABLE job RENAME TO away");
            client.get(job).isRefused(503, "database");
            Client.await(service::log, log -> log.contains("waits for the database"));
            database.execute("ALTER TABLE away RENAME TO job");
            Client.await(() -> client.get("/q/metrics").body(), meters -> meters.contains("tandem_jobs_solving 1.0"));

            database.execute("ALTER TABLE job_change RENAME TO away");
            client.delete(job + "/requests/pickup/1").isRefused(503, "database");
            database.execute("ALTER TABLE away RENAME TO job_change");
            Client.await(() -> client.get("/q/metrics").body(), meters -> meters.contains("tandem_jobs_solving 1.0"));
            client.delete(job + "/requests/pickup/3").json(200);
            assertThat(tasks(client.delete(job).json(200))).contains("pickup/1").hasSize(48);

            // Here, to save a start.
            keepsTheDatabaseToItself(service, database);
        }
    }

    private void keepsTheDatabaseToItself(Service service, Postgresql database) throws Exception {
        String locks = " FROM pg_locks WHERE locktype = 'advisory' AND objid = hashtext(current_schema())::oid";
        String cutOff = "SELECT count(pg_terminate_backend(pid))" + locks + " AND granted";
        long holder = database.number("SELECT max(pid)" + locks);
        assertThat(database.number(cutOff)).isOne();
        Client.await(() -> database.number("SELECT count(*)" + locks + " AND pid <> " + holder), held -> held == 1);
        try (Service second = new Service(folder, database.property())) {
            assertThat(second.exitCode()).isOne();
            assertThat(second.log())
                    .contains("Another service uses the database")
                    .doesNotContain("Listening", "\tat ");
        }

        try (Connection rival = DriverManager.getConnection(database.url());
                Statement statement = rival.createStatement()) {
            FutureTask<Boolean> taking = new FutureTask<>(
                    () -> statement.execute("SELECT pg_advisory_lock(hashtext('tandem'), hashtext(current_schema()))"));
            new Thread(taking).start();
            Client.await(
                    () -> database.number("SELECT count(*)" + locks + " AND NOT granted"), waiting -> waiting == 1);
            assertThat(database.number(cutOff)).isOne();
            taking.get();
            assertThat(service.exitCode()).isOne();
            assertThat(service.log()).contains("Another service uses the database");
        }
    }

    private void losesNothing(boolean killed, String url, String... properties) throws Exception {
        String file = Client.sample("pairs-50.txt");
        String solving;
        String waiting;
        JsonNode stored;
        try (Service service = new Service(folder, properties)) {
            Client client = Client.of(service.address());
            // Its time is long, so that it is still being solved on the slowest machine.
            solving = client.submit("time=10m", file);
            waiting = client.submit("time=300ms", file);
            client.awaitState(solving, state -> state.hasNonNull("plan"));
            client.call("POST", solving + "/requests", "{\"job\": {\"id\": 901, \"location\": [40.5, 60]}}")
                    .json(200);
            client.delete(solving + "/requests/pickup/1").json(200);
            client.call("PUT", solving + "/vehicles/2/progress", "{\"steps\": [{\"type\": \"job\", \"id\": 901}]}")
                    .json(200);
            client.delete(solving + "/vehicles/1").json(200);
            client.delete(solving + "/vehicles/1").isRefused(400, "no vehicle");
            stored = client.awaitState(
                    solving, state -> state.at("/plan/unassigned").isEmpty());
            assertThat(stored.get("status").asText()).isEqualTo("solving");
            client.delete(waiting + "/requests/pickup/3").json(200);
            if (killed) {
                service.kill();
            } else {
                service.terminate();
                assertThat(service.log()).doesNotContain("WARN", "ERROR");
            }
        }
        leaveLittleTime(solving, url);
        try (Service service = new Service(folder, properties)) {
            Client client = Client.of(service.address());
            JsonNode resumed = client.finished(solving);
            assertThat(scoreOf(resumed)).isGreaterThanOrEqualTo(scoreOf(stored));
            assertThat(tasks(resumed))
                    .contains("job/901")
                    .doesNotContain("pickup/1")
                    .hasSize(99);
            assertThat(resumed.findValuesAsText("vehicle")).doesNotContain("1");
            assertThat(resumed.findParents("pinned"))
                    .map(step -> step.get("id").asInt())
                    .containsExactly(901);
            assertThat(client.get(solving + "/plan").json(200)).isEqualTo(resumed.get("plan"));
            assertThat(tasks(client.finished(waiting)))
                    .doesNotContain("pickup/3")
                    .hasSize(98);
            client.get("/route-plans/%00").isRefused(404, "no route plan");
        }
    }

    /** As if the job had been solved for all but 1 ms of its time, which is too little to find its plan again. */
    private static void leaveLittleTime(String job, String url) throws SQLException {
        Service.update(url, "UPDATE job SET spent_millis = allowed_millis - 1 WHERE id = ? AND spent_millis > 0", job);
    }

    private static BendableLongScore scoreOf(JsonNode state) {
        return BendableLongScore.parseScore(state.get("score").asText());
    }
}
