package io.github.tandemsolver.service.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuthenticationTest {
    private static final String TOKEN = "a-token-for-this-test";

    @TempDir
    Path folder;

    @Test
    void aTokenGuardsEveryRouteButHealth() throws Exception {
        try (Service service = new Service(folder, "tandem.service.token=" + TOKEN, "tandem.service.retention=1s")) {
            URI address = service.address();
            Client owner = Client.of(address, "Authorization", "Bearer " + TOKEN);
            guardsAllButHealth(
                    owner,
                    Client.of(address),
                    Client.of(address, "Authorization", "Bearer " + TOKEN + "x"),
                    Client.of(address, "Authorization", "Basic !"),
                    Client.of(address, "Authorization", basic(TOKEN + ":")));
            Client.of(address, "Authorization", basic("anyone:" + TOKEN))
                    .get("/route-plans")
                    .json(200);

            // Here, to save a start: a job that has ended is removed, and one that hasn't is not.
            String ended = owner.submit("time=10ms", Client.sample("pairs-25.txt"));
            String solving = owner.submit("time=10m", Client.sample("pairs-25.txt"));
            Client.await(() -> owner.get(ended).status(), status -> status == 404);
            owner.get(solving).json(200);
        }
    }

    @Test
    void soDoesOidc() throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        KeyPair trusted = generator.generateKeyPair();
        try (Service service = new Service(
                folder,
                "quarkus.oidc.tenant-enabled=true",
                "quarkus.oidc.client-id=tandem",
                "quarkus.oidc.public-key="
                        + Base64.getEncoder().encodeToString(trusted.getPublic().getEncoded()))) {
            URI address = service.address();
            guardsAllButHealth(
                    Client.of(address, "Authorization", signedBy(trusted)),
                    Client.of(address),
                    Client.of(address, "Authorization", signedBy(generator.generateKeyPair())));
        }
    }

    @Test
    void anotherAddressNeedsOneOfThem() throws Exception {
        try (Service service = new Service(folder, "quarkus.http.host=0.0.0.0")) {
            assertThat(service.exitCode()).isOne();
            assertThat(service.log())
                    .contains("The host (0.0.0.0) must be a loopback address")
                    .doesNotContain("Listening", "\tat ");
        }
    }

    /** Takes the routes from the OpenAPI document, so that a new one is covered. */
    private static void guardsAllButHealth(Client owner, Client... strangers) throws Exception {
        List<List<String>> calls = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path :
                owner.get("/q/openapi?format=json").json(200).get("paths").properties()) {
            path.getValue()
                    .fieldNames()
                    .forEachRemaining(method -> calls.add(List.of(
                            method.toUpperCase(Locale.ROOT), path.getKey().replaceAll("\\{\\w+}", "1"))));
        }
        assertThat(calls).hasSizeGreaterThanOrEqualTo(14);
        assertThat(calls.remove(List.of("GET", "/health"))).isTrue();
        assertThat(strangers[0].get("/health").status()).isEqualTo(200);
        Stream.of("/", "/index.html", "/q/metrics", "/q/openapi", "/q/openapi.json", "/unknown", "/q/health/../metrics")
                .forEach(path -> calls.add(List.of("GET", path)));
        for (List<String> call : calls) {
            assertThat(owner.call(call.get(0), call.get(1), "").status())
                    .as("%s", call)
                    .isIn(200, 400, 404, 405);
            for (Client stranger : strangers) {
                assertThat(stranger.call(call.get(0), call.get(1), "").status())
                        .as("%s", call)
                        .isEqualTo(401);
            }
        }
        for (String health : List.of("", "/live", "/ready", "/started")) {
            assertThat(strangers[0]
                            .get("/q/health" + health)
                            .json(200)
                            .get("status")
                            .asText())
                    .isEqualTo("UP");
        }
    }

    private static String basic(String credentials) {
        return "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    }

    private static String signedBy(KeyPair keys) throws Exception {
        Base64.Encoder url = Base64.getUrlEncoder().withoutPadding();
        long now = Instant.now().getEpochSecond();
        String claims = "{\"sub\":\"dispatcher\",\"iat\":%d,\"exp\":%d}".formatted(now, now + 3600);
        String content = url.encodeToString("{\"alg\":\"RS256\"}".getBytes(UTF_8)) + "."
                + url.encodeToString(claims.getBytes(UTF_8));
        Signature signature = Signature.getInstance("SHA256withRSA");
        signature.initSign(keys.getPrivate());
        signature.update(content.getBytes(UTF_8));
        return "Bearer " + content + "." + url.encodeToString(signature.sign());
    }
}
