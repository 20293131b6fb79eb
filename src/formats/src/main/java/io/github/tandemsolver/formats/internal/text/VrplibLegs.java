package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.geometry.Plane;
import io.github.tandemsolver.formats.internal.io.Decimals;
import io.github.tandemsolver.formats.internal.io.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongBiFunction;

/** The legs of a VRPLIB or TSPLIB file, by its {@code EDGE_WEIGHT_TYPE}. */
final class VrplibLegs {
    private static final double JUST_BELOW_ONE = 1 - 1e-9;

    /** TSPLIB's own values, on which its published lengths depend. */
    private static final double EARTH_RADIUS = 6378.388;

    private static final double PI = 3.141592;

    private VrplibLegs() {}

    /** @param euclidean how the file's family rounds {@code EUC_2D} */
    static ScaledTravel of(Source source, VrplibFile file, Nodes nodes, Plane euclidean) {
        String type = file.word("EDGE_WEIGHT_TYPE").orElse(file.hasSection("EDGE_WEIGHT") ? "EXPLICIT" : "EUC_2D");
        if (type.equals("EXPLICIT")) {
            return listed(source, file, nodes);
        }
        if (!file.hasSection("NODE_COORD")) {
            throw source.error("NODE_COORD_SECTION is missing.", "add it, or the file was cut short");
        }
        return switch (type) {
            case "EUC_2D" -> ScaledTravel.of(nodes, euclidean);
            case "EXACT_2D" -> ScaledTravel.euclidean(source, nodes);
            case "FLOOR_2D" -> ScaledTravel.of(nodes, Plane.roundingDown(1));
            case "CEIL_2D" -> ScaledTravel.of(nodes, new Plane(1, JUST_BELOW_ONE));
            case "MAN_2D" -> measured(nodes, (a, b) -> Math.round(Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y())));
            case "ATT" ->
                measured(nodes, (a, b) ->
                        (long) Math.ceil(Math.sqrt((Math.pow(a.x() - b.x(), 2) + Math.pow(a.y() - b.y(), 2)) / 10)));
            case "GEO" -> measured(nodes, VrplibLegs::geographic);
            default ->
                throw file.keyword("EDGE_WEIGHT_TYPE")
                        .orElseThrow()
                        .badValue(
                                1,
                                "EDGE_WEIGHT_TYPE",
                                "is not one that Tandem reads",
                                "use EUC_2D, EXACT_2D, FLOOR_2D, CEIL_2D, MAN_2D, ATT, GEO or EXPLICIT");
        };
    }

    private static ScaledTravel measured(Nodes nodes, ToLongBiFunction<Point, Point> length) {
        List<Point> points = nodes.points();
        return ScaledTravel.of(
                Matrix.of(
                        points.size(),
                        (from, to) -> from == to ? 0 : length.applyAsLong(points.get(from), points.get(to))),
                1);
    }

    /** In kilometres. The first coordinate is the latitude. */
    private static long geographic(Point one, Point other) {
        double longitudes = StrictMath.cos(radians(one.y()) - radians(other.y()));
        double apart = StrictMath.cos(radians(one.x()) - radians(other.x()));
        double together = StrictMath.cos(radians(one.x()) + radians(other.x()));
        double cosine = ((1 + longitudes) * apart - (1 - longitudes) * together) / 2;
        return (long) (EARTH_RADIUS * StrictMath.acos(Math.max(-1, Math.min(1, cosine))) + 1);
    }

    /** The decimals are minutes. */
    private static double radians(double coordinate) {
        long degrees = (long) coordinate;
        return PI * (degrees + (coordinate - degrees) * 100 / 60) / 180;
    }

    private static ScaledTravel listed(Source source, VrplibFile file, Nodes nodes) {
        int size = nodes.size();
        String format = file.word("EDGE_WEIGHT_FORMAT").orElse("FULL_MATRIX");
        if (!format.matches("FULL_MATRIX|(LOWER|UPPER)(_DIAG)?_(ROW|COL)")) {
            throw file.keyword("EDGE_WEIGHT_FORMAT")
                    .orElseThrow()
                    .badValue(1, "EDGE_WEIGHT_FORMAT", "is none of TSPLIB's matrices", "use FULL_MATRIX or LOWER_ROW");
        }
        boolean isFull = format.equals("FULL_MATRIX");
        // The columns of one triangle are the rows of the other.
        boolean isLower = format.startsWith("LOWER") == format.endsWith("ROW");
        int skipped = format.contains("DIAG") ? 0 : 1;
        double[] weights = file.weights();
        int needed = isFull ? size * size : size * (size + 1) / 2 - skipped * size;
        if (weights.length != needed) {
            throw source.error(
                    "EDGE_WEIGHT_SECTION has %s numbers, but a %s of %s nodes needs %s."
                            .formatted(weights.length, format, size, needed),
                    "correct EDGE_WEIGHT_FORMAT or DIMENSION, or the file was cut short");
        }
        double longestDrive = 2.0 * size * Arrays.stream(weights).max().orElse(0);
        long scale = Decimals.fitting(
                source,
                "times and distances",
                Math.max(Decimals.exactScale(weights), nodes.timeScale()),
                nodes.horizon() + longestDrive);
        Matrix matrix = Matrix.of(size, (from, to) -> {
            int low = Math.min(from, to);
            int high = Math.max(from, to);
            int index = isFull
                    ? from * size + to
                    : isLower
                            ? high * (high + 1) / 2 - skipped * high + low
                            : low * size - low * (low + 1) / 2 + high - skipped * (low + 1);
            return from == to ? 0 : Decimals.scaled(weights[index], scale);
        });
        return ScaledTravel.of(matrix, scale);
    }
}
