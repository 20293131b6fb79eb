package io.github.tandemsolver.service.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.PlanFiles;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Sends 200 small jobs from 20 clients to a service on this machine, and prints what docs/service.md reports. It is no test.
 * Its arguments are the service's address and process id; run it in the repository's root.
 */
final class LoadDriver {
    private static final int CLIENTS = 20;
    private static final int JOBS = 200;
    private static final Path FILE = Path.of("data/pairs-25.txt");

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ObjectMapper json = new ObjectMapper();
    private final Instance instance = Instance.read(FILE);
    private final ConcurrentLinkedQueue<Double> statusMillis = new ConcurrentLinkedQueue<>();
    private final URI address;

    private LoadDriver(URI address) {
        this.address = address;
    }

    public static void main(String[] arguments) throws Exception {
        LoadDriver driver = new LoadDriver(URI.create(arguments[0]));
        System.out.println("Heap at the start: " + heapAfterCollection(arguments[1]));
        driver.run(CLIENTS);
        System.out.println("Heap after warming up: " + heapAfterCollection(arguments[1]));
        driver.run(JOBS);
        System.out.println("Heap afterwards: " + heapAfterCollection(arguments[1]));
    }

    private void run(int jobs) throws Exception {
        statusMillis.clear();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        Map<String, Integer> outcomes = new HashMap<>();
        try {
            for (Future<String> outcome :
                    clients.invokeAll(Collections.<Callable<String>>nCopies(jobs, this::oneJob))) {
                outcomes.merge(outcome.get(), 1, Integer::sum);
            }
        } finally {
            clients.shutdown();
        }
        List<Double> sorted = statusMillis.stream().sorted().toList();
        int count = sorted.size();
        System.out.printf(
                "%s; %d status calls: median %.1f ms, p99 %.1f ms, worst %.1f ms%n",
                outcomes, count, sorted.get(count / 2), sorted.get(count * 99 / 100), sorted.get(count - 1));
    }

    private String oneJob() throws Exception {
        HttpResponse<String> answer = send(HttpRequest.newBuilder(address.resolve("/route-plans?time=300ms"))
                .POST(HttpRequest.BodyPublishers.ofFile(FILE)));
        if (answer.statusCode() != 202) {
            return "refused with " + answer.statusCode();
        }
        URI job = address.resolve(answer.headers().firstValue("Location").orElseThrow());
        JsonNode state;
        do {
            Thread.sleep(200);
            long start = System.nanoTime();
            answer = send(HttpRequest.newBuilder(job));
            statusMillis.add((System.nanoTime() - start) / 1e6);
            state = json.readTree(answer.body());
        } while (state.get("status").asText().matches("queued|solving"));
        Path file = Files.writeString(
                Files.createTempFile("plan", ".json"), state.get("plan").toString());
        try {
            Plan plan = PlanFiles.read(instance, file);
            return state.get("status").asText()
                    + (plan.violations().isEmpty() && plan.unserved().isEmpty() ? " and valid" : " but invalid");
        } finally {
            Files.delete(file);
        }
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    /** The histogram collects first, and its last line is the total. */
    private static String heapAfterCollection(String processId) throws IOException {
        Process jcmd = new ProcessBuilder("jcmd", processId, "GC.class_histogram").start();
        String histogram = new String(jcmd.getInputStream().readAllBytes(), UTF_8).strip();
        return "%.1f MB".formatted(Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6);
    }
}
