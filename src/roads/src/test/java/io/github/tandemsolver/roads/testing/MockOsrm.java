package io.github.tandemsolver.roads.testing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * OSRM's table and route services as its docs describe them, on loopback. Its roads run east and west, then north and south.
 * South of the equator is an island. Points north of 60° are far from any road, and those north of 80° have none.
 */
public final class MockOsrm implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int LONGEST_REQUEST = 25_000;

    public final List<String> paths = new CopyOnWriteArrayList<>();
    public final AtomicInteger entries = new AtomicInteger();
    /** Each takes the place of one answer. */
    public final Queue<Fault> faults = new ConcurrentLinkedQueue<>();

    public volatile int maxTableSize = 100;
    public volatile int maxWaypoints = 500;
    public volatile boolean hasRouteService = true;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @FunctionalInterface
    public interface Fault {
        /** Leaves the call open. */
        Fault SILENCE = call -> {};

        void happenTo(HttpExchange call) throws IOException;

        static Fault answer(int status, Object body) {
            return call -> send(call, status, body);
        }
    }

    public MockOsrm() throws IOException {
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public static double metres(Point from, Point to) {
        return 100_000 * (Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y()));
    }

    /** The way east is slower. */
    public static double seconds(Point from, Point to) {
        return metres(from, to) / (to.x() > from.x() ? 8 : 11);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange call) throws IOException {
        String[] path = call.getRequestURI().getPath().split("/", -1);
        paths.add(path[1] + "/" + path[3]);
        Fault fault = faults.poll();
        if (fault != null) {
            fault.happenTo(call);
            return;
        } else if (call.getRequestURI().toString().length() > LONGEST_REQUEST) {
            call.close();
            return;
        }
        List<Point> points = Stream.of(path[4].split(";", -1))
                .map(pair -> pair.split(",", -1))
                .map(pair -> new Point(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                .toList();
        Map<String, String> query = Stream.of(call.getRequestURI().getQuery().split("&", -1))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        int lost = points.stream().map(point -> point.y() > 80).toList().indexOf(true);
        Map<String, Object> answer = points.size() < 2
                ? refusal("InvalidOptions", "Number of coordinates needs to be at least two.")
                : lost >= 0
                        ? refusal("NoSegment", "Could not find a matching segment for coordinate " + lost)
                        : path[1].equals("table") ? table(points, query) : route(points);
        send(call, answer.get("code").equals("Ok") ? 200 : 400, answer);
    }

    private Map<String, Object> table(List<Point> points, Map<String, String> query) {
        List<Point> sources = chosen(points, query.get("sources"));
        List<Point> targets = chosen(points, query.get("destinations"));
        if (sources.size() * targets.size() > maxTableSize * maxTableSize) {
            return refusal("TooBig", "Too many table coordinates");
        }
        entries.addAndGet(sources.size() * targets.size());
        return Map.of(
                "code", "Ok",
                "sources", waypoints(sources),
                "destinations", waypoints(targets),
                "durations", rows(sources, targets, MockOsrm::seconds),
                "distances", rows(sources, targets, MockOsrm::metres));
    }

    private Map<String, Object> route(List<Point> points) {
        if (!hasRouteService) {
            return refusal("InvalidService", "Service route not found!");
        } else if (points.size() > maxWaypoints) {
            return refusal("TooBig", "Too many coordinates");
        }
        List<Point> line = new ArrayList<>(points.subList(0, 1));
        for (int i = 1; i < points.size(); i++) {
            if (!areConnected(points.get(i - 1), points.get(i))) {
                return refusal("NoRoute", "Impossible route between points");
            }
            line.addAll(List.of(new Point(points.get(i).x(), points.get(i - 1).y()), points.get(i)));
        }
        return Map.of(
                "code",
                "Ok",
                "waypoints",
                waypoints(points),
                "routes",
                List.of(Map.of("geometry", Polyline.encode(line))));
    }

    private static List<?> rows(List<Point> sources, List<Point> targets, ToDoubleBiFunction<Point, Point> entry) {
        return sources.stream()
                .map(from -> targets.stream()
                        .map(to -> areConnected(from, to)
                                ? Double.valueOf(Math.round(10 * entry.applyAsDouble(from, to)) / 10.0)
                                : null)
                        .toList())
                .toList();
    }

    private static boolean areConnected(Point one, Point other) {
        return (one.y() < 0) == (other.y() < 0);
    }

    private static List<?> waypoints(List<Point> points) {
        return points.stream()
                .map(point ->
                        Map.of("location", List.of(point.x(), point.y()), "distance", point.y() > 60 ? 812.5 : 4.2))
                .toList();
    }

    private static List<Point> chosen(List<Point> points, String indices) {
        return Stream.of(indices.split(";", -1))
                .map(index -> points.get(Integer.parseInt(index)))
                .toList();
    }

    private static Map<String, Object> refusal(String code, String message) {
        return Map.of("code", code, "message", message);
    }

    private static void send(HttpExchange call, int status, Object body) throws IOException {
        byte[] bytes = JSON.writeValueAsBytes(body);
        call.sendResponseHeaders(status, bytes.length);
        call.getResponseBody().write(bytes);
        call.close();
    }
}
