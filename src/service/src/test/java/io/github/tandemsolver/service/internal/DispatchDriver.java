package io.github.tandemsolver.service.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Times the changes of a day of 1,000 stops while the queue is full, and prints what docs/service.md reports. It is no
 * test. Its argument is the address of a service on this machine.
 */
final class DispatchDriver {
    private static final int CALLS = 20;
    private static final int NOW = 33_000;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ObjectMapper json = new ObjectMapper();
    private final Random random = new Random(1);
    private final URI address;

    private DispatchDriver(URI address) {
        this.address = address;
    }

    public static void main(String[] arguments) throws Exception {
        new DispatchDriver(URI.create(arguments[0])).run();
    }

    private void run() throws Exception {
        Object day = Map.of(
                "vehicles",
                        IntStream.rangeClosed(1, 50)
                                .mapToObj(DispatchDriver::van)
                                .toList(),
                "jobs", IntStream.rangeClosed(1, 1_000).mapToObj(this::order).toList());
        String job = "/route-plans/"
                + call("POST", "/route-plans?time=5s", day).get("id").asText();
        call("GET", job + "/events", "");
        JsonNode routes = call("GET", job, "").at("/plan/routes");
        Object other = Map.of("vehicles", List.of(van(1)), "jobs", List.of(order(1)));
        while (call("POST", "/route-plans?time=10m", other).has("id")) {}

        time("Suggestions", "POST", job + "/requests?dry_run=true", i -> Map.of("job", order(2_000 + i)));
        time("Progress of all vans", "PUT", job + "/progress", i -> progress(routes, NOW + 10 * i));
        time("An added order", "POST", job + "/requests", i -> Map.of("job", order(2_000 + i)));
    }

    private void time(String label, String method, String path, IntFunction<Object> body) throws Exception {
        List<Long> millis = new ArrayList<>();
        for (int i = 0; i < CALLS; i++) {
            Object sent = body.apply(i);
            long start = System.nanoTime();
            JsonNode answer = call(method, path, sent);
            millis.add((System.nanoTime() - start) / 1_000_000);
            if (answer.has("error")) {
                throw new IllegalStateException(answer.toString());
            }
        }
        millis.sort(null);
        System.out.printf("%s: median %d ms, worst %d ms%n", label, millis.get(CALLS / 2), millis.get(CALLS - 1));
    }

    private static Object van(int id) {
        List<Double> depot = List.of(4.9, 45.77);
        return Map.of(
                "id",
                id,
                "start",
                depot,
                "end",
                depot,
                "capacity",
                List.of(30),
                "time_window",
                List.of(28_800, 61_200));
    }

    private Object order(int id) {
        int opens = random.nextInt(28_800, 50_000);
        return Map.of(
                "id",
                id,
                "location",
                List.of(random.nextDouble(4.8, 5), random.nextDouble(45.7, 45.85)),
                random.nextBoolean() ? "pickup" : "delivery",
                List.of(1),
                "service",
                180,
                "time_windows",
                List.of(List.of(opens, opens + 7_200)));
    }

    private static Object progress(JsonNode routes, int now) {
        return Map.of(
                "now",
                now,
                "vehicles",
                routes.valueStream()
                        .map(route -> Map.of(
                                "id",
                                route.get("vehicle"),
                                "steps",
                                route.get("steps")
                                        .valueStream()
                                        .filter(step -> step.get("arrival").asInt() < now)
                                        .toList()))
                        .toList());
    }

    private JsonNode call(String method, String path, Object body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(address.resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofString(json.writeValueAsString(body)))
                .build();
        String answer = http.send(request, HttpResponse.BodyHandlers.ofString()).body();
        return json.readTree(answer.startsWith("{") ? answer : "{}");
    }
}
