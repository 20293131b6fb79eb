package io.github.tandemsolver.formats.internal.geometry;

import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.Point;
import java.util.List;

/**
 * Straight lines, whose length is also their travel time.
 *
 * @param scale the engine's units in one unit of the coordinates
 * @param offset added to a scaled length before its fraction is cut off: 0 rounds down, and 0.5 to the nearest
 */
public record Plane(long scale, double offset) implements Metric {
    public static Plane roundingDown(long scale) {
        return new Plane(scale, 0);
    }

    public static Plane roundingToNearest(long scale) {
        return new Plane(scale, 0.5);
    }

    /** No two of the points are farther apart than this. */
    public static double diameter(List<Point> points) {
        Point first = points.get(0);
        return 2
                * points.stream()
                        .mapToDouble(point -> length(point.x() - first.x(), point.y() - first.y()))
                        .max()
                        .orElse(0);
    }

    @Override
    public Travel travel(List<Point> points) {
        double[] x = points.stream().mapToDouble(Point::x).toArray();
        double[] y = points.stream().mapToDouble(Point::y).toArray();
        return Travel.of(Matrices.symmetric(x.length, (long) (diameter(points) * scale) + 1, (from, to) ->
                (long) (length(x[from] - x[to], y[from] - y[to]) * scale + offset)));
    }

    private static double length(double dx, double dy) {
        return Math.sqrt(dx * dx + dy * dy);
    }
}
