package io.github.tandemsolver.formats.internal.geometry;

import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.Point;
import io.github.tandemsolver.formats.internal.roads.Mode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The shortest ways over a spherical Earth, in whole metres and whole seconds, as a routing engine would give them.
 *
 * @param kmPerHour null if each profile has its usual speed
 * @param perSecond the engine's units of time in a second
 * @param perMetre the engine's units of distance in a metre
 */
public record GreatCircle(@Nullable Double kmPerHour, long perSecond, long perMetre) implements Metric {
    private static final double MEAN_RADIUS = 6_371_008.8;

    /** In radii. Up to here, some 600 km, three terms of the arcsine's series are right to a millimetre, and much faster. */
    private static final double SHORT_CHORD = 0.1;

    public static boolean isOnEarth(Point point) {
        return Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90;
    }

    /** In km/h. */
    public double speed() {
        return kmPerHour == null ? Mode.CAR.speed : kmPerHour;
    }

    @Override
    public GreatCircle forProfile(String profile) {
        return kmPerHour != null ? this : new GreatCircle(Mode.of(profile).orElse(Mode.CAR).speed, perSecond, perMetre);
    }

    @Override
    public Travel travel(List<Point> points) {
        int size = points.size();
        double[] xyz = new double[3 * size];
        for (int location = 0; location < size; location++) {
            double longitude = Math.toRadians(points.get(location).x());
            double latitude = Math.toRadians(points.get(location).y());
            xyz[3 * location] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
            xyz[3 * location + 1] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
            xyz[3 * location + 2] = StrictMath.sin(latitude);
        }
        long longest = 2
                + 2
                        * IntStream.range(0, size)
                                .mapToLong(to -> metres(xyz, 0, to))
                                .max()
                                .orElse(0);
        double secondsPerMetre = 3.6 / speed();
        return Travel.of(Matrices.symmetric(
                        size,
                        rounded(longest * secondsPerMetre) * perSecond,
                        (from, to) -> rounded(metres(xyz, from, to) * secondsPerMetre) * perSecond))
                .withDistances(
                        Matrices.symmetric(size, longest * perMetre, (from, to) -> metres(xyz, from, to) * perMetre));
    }

    private static long metres(double[] xyz, int from, int to) {
        double dx = xyz[3 * from] - xyz[3 * to];
        double dy = xyz[3 * from + 1] - xyz[3 * to + 1];
        double dz = xyz[3 * from + 2] - xyz[3 * to + 2];
        double squaredChord = dx * dx + dy * dy + dz * dz;
        if (squaredChord >= SHORT_CHORD * SHORT_CHORD) {
            return rounded(2 * MEAN_RADIUS * StrictMath.asin(Math.min(1, Math.sqrt(squaredChord) / 2)));
        }
        // The series does not wait for the root, so the processor computes both at once.
        double series = MEAN_RADIUS + squaredChord * (MEAN_RADIUS / 24 + squaredChord * (3 * MEAN_RADIUS / 640));
        return rounded(Math.sqrt(squaredChord) * series);
    }

    /** For values that are not negative. It is quicker than {@link Math#round}, and the search calls it for each leg. */
    private static long rounded(double value) {
        return (long) (value + 0.5);
    }
}
