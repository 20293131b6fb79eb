package io.github.tandemsolver.formats.internal.text;

import static java.util.Objects.requireNonNull;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.formats.api.InputException;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.Places;
import io.github.tandemsolver.formats.internal.geometry.Metric;
import io.github.tandemsolver.formats.internal.io.Decimals;
import io.github.tandemsolver.formats.internal.io.Limits;
import io.github.tandemsolver.formats.internal.io.Row;
import io.github.tandemsolver.formats.internal.io.Rows;
import io.github.tandemsolver.formats.internal.io.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The depots and the stops of a file. A node's position is its location. */
final class Nodes {
    private final List<Node> all = new ArrayList<>();
    private final Map<Long, Integer> locations = new HashMap<>();

    private final Set<Long> depots = new HashSet<>();

    /** For a format whose first node is its one depot. */
    void addAfterDepot(Node node) {
        if (all.isEmpty() && node.id() != 0) {
            throw node.row()
                    .badValue(0, "id of the first node", "must be 0, the depot", "move the depot's row to the top");
        }
        add(node, all.isEmpty());
    }

    void add(Node node, boolean isDepot) {
        Row row = node.row();
        if (isDepot) {
            depots.add(node.id());
        }
        if (all.size() - depots.size() >= Limits.STOPS || all.size() >= Matrix.MAX_SIZE) {
            throw row.error("The file has more than the limit of " + Limits.STOPS + " stops.", "split the problem");
        }
        Integer earlier = locations.putIfAbsent(node.id(), all.size());
        if (earlier != null) {
            throw row.badValue(
                    0, "id", "is already used on " + get(earlier).row().place(), "give each node its own id");
        }
        all.add(node);
    }

    /** Reads the rows of a section, up to the word that begins the next. */
    static Nodes readUntil(String nextSection, Rows rows, Function<Row, Node> layout) {
        Nodes nodes = new Nodes();
        for (Row row = rows.expect(nextSection); !row.is(nextSection); row = rows.expect(nextSection)) {
            nodes.addAfterDepot(layout.apply(row));
        }
        return nodes;
    }

    List<Node> all() {
        return all;
    }

    List<Node> customers() {
        return all.stream().filter(node -> !isDepot(node)).toList();
    }

    boolean isDepot(Node node) {
        return depots.contains(node.id());
    }

    /** Every node must have one. */
    List<Point> points() {
        return all.stream().map(node -> requireNonNull(node.point())).toList();
    }

    int size() {
        return all.size();
    }

    Node get(int location) {
        return all.get(location);
    }

    /** -1 if no node has this id. */
    int location(long id) {
        return locations.getOrDefault(id, -1);
    }

    /** Compares with the number that a header announces. */
    static void checkCount(Row header, int index, String name, int found) {
        if (header.whole(index, name) != found) {
            throw header.badValue(
                    index,
                    name,
                    "differs from the " + found + " that the file lists",
                    "rows are missing; if not, correct the number");
        }
    }

    /** The other stop of a pair, which must agree with this one. */
    Node partner(Node node) {
        boolean isPickup = node.cargo().kind() == Stop.Kind.PICKUP;
        int location = location(node.cargo().partner());
        if (location < 0) {
            throw badPartner(node, "is not in the file", "add its row, or the file was cut short");
        }
        Node.Cargo other = get(location).cargo();
        if (other.partner() != node.id() || other.kind() == node.cargo().kind()) {
            throw badPartner(
                    node,
                    "does not name it as its " + Words.type(node.cargo().kind()) + " on "
                            + get(location).row().place(),
                    "correct the last two columns of either row");
        }
        if (isPickup && other.delivered() != node.cargo().pickedUp()) {
            throw get(location)
                    .row()
                    .error(
                            "The demand (" + Words.number(-other.delivered()) + ") must undo that of its pickup on "
                                    + node.row().place() + ".",
                            "write " + Words.number(-node.cargo().pickedUp()));
        }
        return get(location);
    }

    Places places(@Nullable Metric metric) {
        Map<Integer, Point> points = new HashMap<>();
        for (int location = 0; location < size(); location++) {
            Point point = get(location).point();
            if (point != null) {
                points.put(location, point);
            }
        }
        return new Places(points, Map.of(), false, metric, null);
    }

    /** The smallest power of ten that makes every window and service time whole. */
    long timeScale() {
        return Decimals.exactScale(all.stream()
                .flatMapToDouble(node -> DoubleStream.of(
                        node.hours().open(), node.hours().close(), node.hours().service(), node.releaseTime()))
                .toArray());
    }

    /** No stop starts later than this, plus the time on the road. */
    double horizon() {
        double latestOpening = 0;
        double work = 0;
        for (Node node : all) {
            latestOpening = Math.max(latestOpening, Math.max(node.hours().open(), node.releaseTime()));
            work += node.hours().service();
        }
        return latestOpening + work;
    }

    private static InputException badPartner(Node node, String fault, String remedy) {
        String other = node.cargo().kind() == Stop.Kind.PICKUP ? "delivery" : "pickup";
        return node.row()
                .error(
                        "The " + other + " (" + node.cargo().partner() + ") of "
                                + Words.type(node.cargo().kind()) + " (" + node.id() + ") " + fault + ".",
                        remedy);
    }
}
