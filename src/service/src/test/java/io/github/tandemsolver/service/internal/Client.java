package io.github.tandemsolver.service.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;

/** Calls a service. Headers are names and values in turn. */
public record Client(URI address, List<String> headers) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    public static final ObjectMapper JSON = new ObjectMapper();

    record Answer(int status, String body, HttpHeaders headers) {
        JsonNode json(int expectedStatus) throws IOException {
            assertThat(status).as(body).isEqualTo(expectedStatus);
            return JSON.readTree(body);
        }

        void isRefused(int expectedStatus, String cause) throws IOException {
            assertThat(json(expectedStatus).path("error").asText())
                    .contains(cause)
                    .doesNotContain("Exception");
        }
    }

    static Client of(URI address, String... headers) {
        return new Client(address, List.of(headers));
    }

    static String sample(String name) throws IOException {
        return Files.readString(Path.of("../../data", name));
    }

    /** Takes the job's path. */
    static String idOf(String job) {
        return job.substring("/route-plans/".length());
    }

    static <T> T await(Callable<T> look, Predicate<T> isThere) throws Exception {
        Instant deadline = Instant.now().plusSeconds(120);
        while (true) {
            T seen = look.call();
            if (isThere.test(seen)) {
                return seen;
            }
            assertThat(Instant.now()).as("still %s", seen).isBefore(deadline);
            Thread.sleep(30);
        }
    }

    Answer call(String method, String path, HttpRequest.BodyPublisher body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path))
                .method(method, body)
                .timeout(Duration.ofMinutes(2));
        if (!headers.isEmpty()) {
            request.headers(headers.toArray(String[]::new));
        }
        HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    Answer call(String method, String path, String body) throws Exception {
        return call(method, path, HttpRequest.BodyPublishers.ofString(body));
    }

    Answer get(String path) throws Exception {
        return call("GET", path, "");
    }

    Answer delete(String path) throws Exception {
        return call("DELETE", path, "");
    }

    /** Returns the job's path. */
    String submit(String query, String file) throws Exception {
        return "/route-plans/"
                + call("POST", "/route-plans?" + query, file)
                        .json(202)
                        .get("id")
                        .asText();
    }

    /** Or a job that a test has left would keep the solver from the next test. */
    void stopAll() throws Exception {
        for (JsonNode job : get("/route-plans").json(200)) {
            if (job.get("status").asText().matches("queued|solving")) {
                delete("/route-plans/" + job.get("id").asText()).json(200);
            }
        }
    }

    JsonNode awaitState(String job, Predicate<JsonNode> isThere) throws Exception {
        return await(() -> get(job).json(200), isThere);
    }

    JsonNode finished(String job) throws Exception {
        JsonNode state = awaitState(job, seen -> !seen.get("status").asText().matches("queued|solving"));
        assertThat(state.get("status").asText()).isEqualTo("finished");
        return state;
    }

    /** The tasks of a plan, or of one of its routes, such as {@code pickup/11}. */
    static List<String> tasks(JsonNode part) {
        return part.findValues("steps").stream()
                .flatMap(JsonNode::valueStream)
                .filter(step -> step.has("job"))
                .map(step -> step.get("type").asText() + "/" + step.get("id"))
                .toList();
    }
}
