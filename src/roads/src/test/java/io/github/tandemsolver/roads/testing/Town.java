package io.github.tandemsolver.roads.testing;

import io.github.tandemsolver.formats.api.Point;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A made-up town in the Atlantic, as OpenStreetMap XML. Its streets are an uneven grid, with one-way streets and banned
 * turns. A river cuts it in two, with a road bridge in the west and a footbridge in the east. An island lies off its shore.
 */
public record Town(int side) {
    /** That of {@code data/town}. */
    public static final Town SMALL = new Town(21);

    public static final Path MAP = Path.of("../../data/town/town.osm");
    public static final Path DAY = MAP.resolveSibling("day.json");
    public static final int BRIDGE = 4;
    public static final int FOOTBRIDGE = 16;

    private static final String[] TREES = "Alder Beech Cedar Elm Fir Hazel Larch Maple Oak Pine Rowan".split(" ", -1);
    private static final int ISLAND_SIDE = 3;
    private static final int ISLAND_GAP = 2;

    /** Writes the files of {@code data/town}. */
    public static void main(String[] arguments) throws IOException {
        try (Writer xml = Files.newBufferedWriter(Path.of(arguments[0], "town.osm"))) {
            SMALL.write(xml);
        }
        Files.writeString(Path.of(arguments[0], "day.json"), SMALL.day());
    }

    /** The last row south of the river. */
    public int southBank() {
        return side / 2;
    }

    /** Blocks are about 150 m long. */
    public Point junction(int column, int row) {
        SplittableRandom random = new SplittableRandom(nodeAt(column, row));
        double bend = 0.0004 * StrictMath.sin(column / 3.0) + (row > southBank() ? 0.001 : 0);
        return rounded(
                -30 + 0.00176 * column + random.nextDouble(-0.0003, 0.0003),
                40 + 0.00135 * row + bend + random.nextDouble(-0.0002, 0.0002));
    }

    /** On the way between two junctions. */
    public static Point between(Point one, Point other, double share) {
        return rounded(one.x() + share * (other.x() - one.x()), one.y() + share * (other.y() - one.y()));
    }

    /** It is nearer to the town's streets than a point may be to its road. */
    public Point island() {
        return junction(side + ISLAND_GAP, 1);
    }

    /** Somewhere in the town, mostly off its streets. */
    public Point anyPoint(SplittableRandom random) {
        int column = random.nextInt(side - 1);
        int row = random.nextInt(side - 2);
        row += row >= southBank() ? 1 : 0;
        return between(
                between(junction(column, row), junction(column + 1, row), random.nextDouble()),
                junction(column, row + 1),
                random.nextDouble(0.2));
    }

    public static String json(Point point) {
        return String.format(Locale.ROOT, "[%.5f, %.5f]", point.x(), point.y());
    }

    /** Two vans and a cargo bike, in VROOM's JSON. */
    public String day() {
        SplittableRandom random = new SplittableRandom(1);
        String depot = json(junction(12, 4));
        String vehicle = "  {\"id\": %d, \"description\": \"%s\", \"profile\": \"%s\", \"start\": " + depot
                + ", \"end\": " + depot + ", \"capacity\": [%d], \"time_window\": [28800, 39600]}";
        String jobs = IntStream.rangeClosed(1, 36)
                .mapToObj(id -> "  {\"id\": %d, \"location\": %s, \"delivery\": [%d], \"service\": 240}"
                        .formatted(id, json(anyPoint(random)), 1 + random.nextInt(2)))
                .collect(Collectors.joining(",\n"));
        return "{\"vehicles\": [\n"
                + String.join(
                        ",\n",
                        vehicle.formatted(1, "Van", "car", 24),
                        vehicle.formatted(2, "Second van", "car", 24),
                        vehicle.formatted(3, "Cargo bike", "bike", 12))
                + "],\n \"jobs\": [\n" + jobs + "]}\n";
    }

    public void write(Writer xml) throws IOException {
        xml.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<osm version=\"0.6\" generator=\"Tandem's made-up town\">\n");
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < width(); column++) {
                writeNodes(xml, column, row);
            }
        }
        List<Long> river = new ArrayList<>();
        for (int column = 0; column < side; column++) {
            river.add(nodeAt(column, side));
            node(
                    xml,
                    nodeAt(column, side),
                    between(junction(column, southBank()), junction(column, southBank() + 1), 0.5));
        }
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < width(); column++) {
                writeWays(xml, column, row);
            }
        }
        way(xml, nodeAt(0, side), river, "waterway", "river");
        for (int row = 4; row < side - 2; row += 8) {
            for (int column = 4; column < side - 2; column += 8) {
                writeRestrictions(xml, column, row);
            }
        }
        xml.write("</osm>\n");
    }

    private void writeNodes(Writer xml, int column, int row) throws IOException {
        if (exists(column, row)) {
            node(xml, nodeAt(column, row), junction(column, row));
        }
        if (isBent(column, row)) {
            Point middle = between(junction(column, row), junction(column + 1, row), 0.5);
            node(xml, nodeAt(column, row) + 1, rounded(middle.x(), middle.y() + 0.00015));
        }
    }

    /** The way to the east has the id of its first node, and the way to the north the next. */
    private void writeWays(Writer xml, int column, int row) throws IOException {
        long here = nodeAt(column, row);
        if (exists(column, row) && exists(column + 1, row)) {
            boolean isEdge = row == 0 || row == side - 1 || row == southBank() || row == southBank() + 1;
            boolean isOneWay = column < side && !isEdge && row % 8 != 4 && row % 3 == 1;
            long east = nodeAt(column + 1, row);
            way(
                    xml,
                    here,
                    isBent(column, row) ? List.of(here, here + 1, east) : List.of(here, east),
                    "highway",
                    typeOf(row),
                    "name",
                    TREES[row % TREES.length] + (row < TREES.length ? " Street" : " Road"),
                    "oneway",
                    !isOneWay ? "no" : row % 2 == 1 ? "yes" : "-1");
        }
        List<Long> north = List.of(here, nodeAt(column, row + 1));
        if (!exists(column, row) || !exists(column, row + 1)) {
            return;
        } else if (row != southBank()) {
            boolean isThrough = column == 0 || column >= side - 1 || column % 8 == 4;
            if (isThrough || new SplittableRandom(~here).nextBoolean()) {
                way(xml, here + 1, north, "highway", typeOf(column), "name", "Avenue " + (column + 1));
            }
        } else if (column % 32 == BRIDGE || column % 32 == FOOTBRIDGE) {
            way(xml, here + 1, north, "highway", column % 32 == BRIDGE ? typeOf(column) : "footway", "bridge", "yes");
        }
    }

    /** From the west, a car may not turn north at the crossing, nor turn back over the block to its south. */
    private void writeRestrictions(Writer xml, int column, int row) throws IOException {
        if (row == southBank() || row == southBank() + 1) {
            return;
        }
        String relation = "<relation id=\"%d\"><member type=\"way\" ref=\"%d\" role=\"from\"/>"
                + "<member type=\"%s\" ref=\"%d\" role=\"via\"/><member type=\"way\" ref=\"%d\" role=\"to\"/>"
                + "<tag k=\"type\" v=\"restriction\"/><tag k=\"restriction\" v=\"%s\"/></relation>\n";
        long here = nodeAt(column, row);
        long west = nodeAt(column - 1, row);
        xml.write(relation.formatted(here, west, "node", here, here + 1, "no_left_turn"));
        xml.write(relation.formatted(
                here + 1, west, "way", nodeAt(column, row - 1) + 1, nodeAt(column - 1, row - 1), "no_u_turn"));
    }

    private static String typeOf(int line) {
        return line % 128 == 68 ? "trunk" : line % 32 == 4 ? "primary" : line % 8 == 4 ? "secondary" : "residential";
    }

    private int width() {
        return side + ISLAND_GAP + ISLAND_SIDE;
    }

    private boolean exists(int column, int row) {
        return column < side ? row < side : column >= side + ISLAND_GAP && column < width() && row < ISLAND_SIDE;
    }

    private boolean isBent(int column, int row) {
        return column + 1 < side && row % 8 != 4 && (column + row) % 3 == 0;
    }

    private long nodeAt(int column, int row) {
        return 2L * (row * (width() + 1L) + column) + 1;
    }

    private static Point rounded(double longitude, double latitude) {
        return new Point(Math.round(longitude * 1e6) / 1e6, Math.round(latitude * 1e6) / 1e6);
    }

    static void node(Writer xml, long id, Point at) throws IOException {
        xml.write("<node id=\"" + id + "\" lat=\"" + at.y() + "\" lon=\"" + at.x() + "\"/>\n");
    }

    static void way(Writer xml, long id, List<Long> nodes, String... tags) throws IOException {
        xml.write("<way id=\"" + id + "\">");
        for (long node : nodes) {
            xml.write("<nd ref=\"" + node + "\"/>");
        }
        for (int i = 0; i < tags.length; i += 2) {
            xml.write(tags[i + 1].equals("no") ? "" : "<tag k=\"" + tags[i] + "\" v=\"" + tags[i + 1] + "\"/>");
        }
        xml.write("</way>\n");
    }
}
