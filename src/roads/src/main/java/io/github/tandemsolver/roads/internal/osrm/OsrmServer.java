package io.github.tandemsolver.roads.internal.osrm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.io.Words;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;

/** One server. It follows no redirect, so it calls only the address that the operator has named. */
final class OsrmServer {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int TOO_MANY_REQUESTS = 429;
    private static final int SERVER_ERROR = 500;

    private final String address;
    private final Patience patience;
    private final HttpClient http;

    OsrmServer(String address, Patience patience) {
        this.address = checked(address).replaceFirst("/+$", "");
        this.patience = patience;
        http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(patience.toConnect())
                .build();
    }

    /** The answer has a {@code code}, which need not be {@code Ok}. */
    JsonNode ask(String service, String profile, List<Point> points, String query) {
        URI uri = URI.create(address + "/" + service + "/v1/" + URLEncoder.encode(profile, UTF_8) + "/"
                + points.stream()
                        .map(point -> String.format(Locale.ROOT, "%.6f,%.6f", point.x(), point.y()))
                        .collect(Collectors.joining(";"))
                + "?" + query);
        try {
            for (int attempt = 1; ; attempt++) {
                try {
                    return answerTo(uri);
                } catch (IOException passing) {
                    if (attempt == patience.attempts()) {
                        throw error(
                                "failed " + attempt + " times (" + passing.getMessage() + ")",
                                "check that it runs at this address");
                    }
                }
                Thread.sleep(patience.firstPause().toMillis() << (attempt - 1));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw error("was not waited for", "try again");
        }
    }

    InputException refusal(JsonNode answer) {
        return error(
                "answered with the code (" + Words.quote(answer.path("code").asText()) + "): "
                        + Words.quote(answer.path("message").asText("no message"), 200)
                                .replaceFirst("\\.$", ""),
                "check its version and its limits");
    }

    InputException malformed(String key) {
        return error("gave an answer without valid " + key, "check that it is OSRM 5.18 or later");
    }

    @Override
    public String toString() {
        return address;
    }

    /** Throws an {@link IOException} for what may pass. */
    private JsonNode answerTo(URI uri) throws IOException, InterruptedException {
        HttpResponse<byte[]> response = send(uri);
        int status = response.statusCode();
        if (status == TOO_MANY_REQUESTS || status >= SERVER_ERROR) {
            throw new IOException("HTTP status " + status);
        }
        JsonNode answer;
        try {
            answer = JSON.readTree(response.body());
        } catch (JsonProcessingException notJson) {
            answer = MissingNode.getInstance();
        }
        if (!answer.path("code").isTextual()) {
            throw error(
                    "gave an answer that is not OSRM's (HTTP status " + status + ")",
                    "give the address without /table or /route");
        }
        return answer;
    }

    /** A request's own timeout would not cover the body. */
    private HttpResponse<byte[]> send(URI uri) throws IOException, InterruptedException {
        CompletableFuture<HttpResponse<byte[]>> call =
                http.sendAsync(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofByteArray());
        try {
            return call.get(patience.toAnswer().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException(
                    "no answer within " + Words.number(patience.toAnswer().toMillis() / 1000.0) + " s", e);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            throw new IOException(
                    cause instanceof ConnectException || cause == null || cause.getMessage() == null
                            ? "no connection"
                            : Words.quote(cause.getMessage(), 200),
                    e);
        } finally {
            call.cancel(true);
        }
    }

    private InputException error(String fault, String remedy) {
        return new InputException("The OSRM server at " + address + " " + fault + ".\nMaybe " + remedy + ".");
    }

    private static String checked(String address) {
        try {
            URI uri = new URI(address);
            if (uri.getUserInfo() != null) {
                throw new InputException(
                        "The address of the OSRM server must not have a user or password.\nMaybe leave them out.");
            }
            if (String.valueOf(uri.getScheme()).matches("(?i)https?")
                    && uri.getHost() != null
                    && uri.getPort() <= Character.MAX_VALUE
                    && uri.getQuery() == null
                    && uri.getFragment() == null) {
                return address;
            }
            throw badAddress(address);
        } catch (URISyntaxException e) {
            throw badAddress(address);
        }
    }

    private static InputException badAddress(String address) {
        return new InputException("The address (" + Words.quote(address, 100)
                + ") of the OSRM server is not valid.\nMaybe write it as http://localhost:5000.");
    }
}
