package io.github.tandemsolver.report.internal;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.formats.api.Instance;
import io.github.tandemsolver.formats.api.Point;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** Where to draw each location: at its coordinates if all have some, else in a sketch made from travel times. */
public record Layout(String kind, Map<Integer, Point> points) {
    static Layout of(Instance instance, Problem problem) {
        List<Integer> locations = Stream.concat(
                        problem.vehicles().stream().flatMap(vehicle -> Stream.of(vehicle.start(), vehicle.end())),
                        Stream.concat(
                                        problem.stops().stream(),
                                        problem.vehicles().stream().flatMap(vehicle -> vehicle.reloads().stream()))
                                .map(Stop::location))
                .filter(location -> location != Vehicle.ANYWHERE)
                .distinct()
                .toList();
        Map<Integer, Point> points = new HashMap<>();
        locations.forEach(location -> instance.point(location).ifPresent(point -> points.put(location, point)));
        if (points.size() == locations.size()) {
            return new Layout(instance.isGeographic() ? "geographic" : "plane", points);
        }
        problem.vehicles().stream()
                .map(vehicle -> vehicle.travel().durations())
                .max(comparingInt(Matrix::size))
                .ifPresent(times -> points.putAll(sketch(locations, times)));
        return new Layout("sketch", points);
    }

    /** Faloutsos and Lin's FastMap, which reads only a few rows of the matrix. */
    public static Map<Integer, Point> sketch(List<Integer> locations, Matrix times) {
        Separations separations = new Separations(locations, times);
        ToDoubleBiFunction<Integer, Integer> squared = (from, to) -> Math.pow(separations.between(from, to), 2);
        double[] x = axis(locations, times.size(), squared);
        double[] y = axis(
                locations,
                times.size(),
                (from, to) -> Math.max(0, squared.applyAsDouble(from, to) - Math.pow(x[from] - x[to], 2)));
        Map<Integer, Point> points = new HashMap<>();
        locations.forEach(location -> points.put(location, new Point(x[location], y[location])));
        return points;
    }

    /** Projects each location on the line through two that lie far apart. */
    private static double[] axis(List<Integer> locations, int size, ToDoubleBiFunction<Integer, Integer> squared) {
        int one = Collections.max(locations, comparingDouble(to -> squared.applyAsDouble(locations.get(0), to)));
        int other = Collections.max(locations, comparingDouble(to -> squared.applyAsDouble(one, to)));
        double span = squared.applyAsDouble(one, other);
        double[] positions = new double[size];
        if (span > 0) {
            for (int location : locations) {
                positions[location] =
                        (squared.applyAsDouble(one, location) + span - squared.applyAsDouble(other, location))
                                / (2 * Math.sqrt(span));
            }
        }
        return positions;
    }
}
