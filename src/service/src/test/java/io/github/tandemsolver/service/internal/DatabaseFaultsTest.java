package io.github.tandemsolver.service.internal;

import static io.github.tandemsolver.service.internal.Client.tasks;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service outlives a full disk and a silent network, and loses nothing that it has acknowledged. */
class DatabaseFaultsTest {
    private static final Path PRLIMIT = Path.of("/usr/bin/prlimit");
    private static final String POSTGRESQL = "quarkus.datasource.postgresql.jdbc.";

    @TempDir
    Path folder;

    @Test
    void h2OpensAgainAfterAFailedWrite() throws Exception {
        assumeTrue(Files.isExecutable(PRLIMIT), "Limiting the size of files takes prlimit.");
        try (Service service = new Service(folder, "tandem.service.retention=30s")) {
            Client client = Client.of(service.address());
            String job = client.submit("time=10m", Client.sample("pairs-25.txt"));
            client.delete(job + "/requests/pickup/1").json(200);

            limitFiles(service, String.valueOf(Files.size(folder.resolve("tandem.mv.db")) + 500_000));
            client.call("POST", "/route-plans", bulky(1)).isRefused(503, "database");
            limitFiles(service, "unlimited");

            assertGoesOn(client, job);
            assertThat(client.get("/route-plans").json(200)).hasSize(1);
        }
    }

    @Test
    void h2GivesBackTheRoomOfRemovedJobs() throws Exception {
        Path file = folder.resolve("tandem.mv.db");
        try (Service service = new Service(folder, "tandem.service.retention=4s")) {
            Client client = Client.of(service.address());
            String keepsItBusy = client.submit("time=10m", Client.sample("pairs-25.txt"));
            for (int i = 0; i < 10; i++) {
                client.delete(client.submit("time=1ms", bulky(i))).json(200);
            }
            assertThat(Files.size(file)).isGreaterThan(20_000_000);
            Client.await(() -> client.get("/route-plans").json(200), jobs -> jobs.size() == 1);

            client.delete(keepsItBusy).json(200);

            Client.await(() -> Files.size(file), size -> size < 2_000_000);
            assertThat(tasks(client.finished(client.submit("time=1ms", Client.sample("pairs-25.txt")))))
                    .hasSize(50);
            assertThat(service.log()).doesNotContain("ERROR", "WARN");
        }
    }

    @Test
    void postgresqlIsTakenUpAgainAfterASilence() throws Exception {
        try (Postgresql database = new Postgresql();
                SilencingProxy proxy = new SilencingProxy(database.url());
                Service service = new Service(
                        folder,
                        POSTGRESQL + "url=" + proxy.url(),
                        POSTGRESQL + "additional-jdbc-properties.socketTimeout=3",
                        POSTGRESQL + "additional-jdbc-properties.loginTimeout=1",
                        POSTGRESQL + "new-connection-sql=SET idle_in_transaction_session_timeout = '2s'",
                        "tandem.service.retention=20s")) {
            Client client = Client.of(service.address());
            String job = client.submit("time=10m", Client.sample("pairs-25.txt"));
            client.delete(job + "/requests/pickup/1").json(200);
            String holders =
                    " FROM pg_locks WHERE locktype = 'advisory' AND granted AND objid = hashtext(current_schema())::oid";
            long silentHolder = database.number("SELECT max(pid)" + holders);

            proxy.fallSilent();
            client.get(job).isRefused(503, "database");
            proxy.passNewConnections();

            Client.await(
                    () -> database.number("SELECT count(*)" + holders + " AND pid <> " + silentHolder),
                    count -> count == 1);
            assertGoesOn(client, job);
            assertThat(service.log()).doesNotContain("Another service");
        }
    }

    private static void assertGoesOn(Client client, String job) throws Exception {
        Client.await(() -> client.get("/health").status(), status -> status == 200);
        client.delete(job + "/requests/pickup/3").json(200);
        Client.await(() -> client.get("/q/metrics").body(), meters -> meters.contains("tandem_jobs_solving 1.0"));
        assertThat(tasks(client.delete(job).json(200)))
                .doesNotContain("pickup/1", "pickup/3")
                .hasSize(46);
    }

    private static void limitFiles(Service service, String bytes) throws Exception {
        Process limiting =
                new ProcessBuilder(PRLIMIT.toString(), "--pid=" + service.pid(), "--fsize=" + bytes + ":").start();
        assertThat(limiting.waitFor()).isZero();
    }

    /** A tiny problem in a file of over 2 MB. */
    private static String bulky(int seed) {
        String notes = new Random(seed).longs(40_000).mapToObj(Long::toString).collect(Collectors.joining());
        return """
                {"vehicles": [{"id": 1, "start": [0, 0], "notes": "%1$s"}],
                 "jobs": [{"id": 1, "location": [0, 0.1], "notes": "%1$s"}], "notes": "%1$s"}""".formatted(notes);
    }
}
