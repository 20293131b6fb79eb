package io.github.tandemsolver.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionsTest {
    private static final String ORIGIN = "https://dispatch.example.com";
    private static final String TOKEN = "0123456789abcdef";

    @TempDir
    Path folder;

    @Test
    void aCertificateClosesThePlainPort() throws Exception {
        Path keys = folder.resolve("keys.p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=localhost",
                        "-storepass",
                        TOKEN,
                        "-keystore",
                        keys.toString())
                .start();
        assertThat(keytool.waitFor()).isZero();

        try (Service service = new Service(
                folder,
                "quarkus.http.ssl-port=0",
                "quarkus.tls.key-store.p12.path=" + keys,
                "quarkus.tls.key-store.p12.password=" + TOKEN)) {
            assertThat(Client.await(service::log, log -> log.contains("Installed features") || log.contains("ERROR")))
                    .contains("Listening on: https://")
                    .doesNotContain("http://");
        }
    }

    @Test
    void aWaitingCallerIsNotIdleAndANamedOriginMayCall() throws Exception {
        try (Service service = new Service(
                folder,
                Service.ONE_SOLVER,
                "quarkus.http.idle-timeout=1s",
                "tandem.service.token=" + TOKEN,
                "tandem.service.allowed-origins=" + ORIGIN + "/")) {
            Client client = Client.of(service.address(), "Authorization", "Bearer " + TOKEN, "Origin", ORIGIN);
            String pairs = Client.sample("pairs-25.txt");

            client.submit("time=2500ms", pairs);
            assertThat(client.get(client.submit("time=1ms", pairs) + "/events").body())
                    .contains("queued", "finished");
            client.submit("time=2500ms", pairs);
            Client.Answer solved = client.call("POST", "/", """
                    {"vehicles": [{"id": 1, "start": [0, 0]}], "jobs": [{"id": 5, "location": [0.1, 0]}]}""");
            assertThat(Client.tasks(solved.json(200))).containsExactly("job/5");

            assertThat(solved.headers().firstValue("Access-Control-Allow-Origin"))
                    .contains(ORIGIN);
            Client.Answer preflight = Client.of(
                            client.address(), "Origin", ORIGIN, "Access-Control-Request-Method", "PUT")
                    .call("OPTIONS", "/route-plans", "");
            assertThat(preflight.status()).isEqualTo(204);
            assertThat(preflight
                            .headers()
                            .firstValue("Access-Control-Allow-Headers")
                            .orElseThrow())
                    .contains("Authorization");
            Client.of(client.address(), "Origin", ORIGIN).get("/route-plans").json(401);
            Client.of(client.address(), "Authorization", "Bearer " + TOKEN, "Origin", ORIGIN + ".example.org")
                    .get("/route-plans")
                    .json(403);
        }
    }
}
