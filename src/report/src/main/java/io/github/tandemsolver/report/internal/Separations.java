package io.github.tandemsolver.report.internal;

import io.github.tandemsolver.engine.api.Matrix;
import java.util.List;

/** How far apart locations are, by travel time. A leg that cannot be driven would shrink all others to a dot. */
final class Separations {
    /** A leg that takes this many times as long as a short one stands for "no way". */
    private static final double CLOSED_FACTOR = 1000;

    private static final int DETOURS = 50;

    private final Matrix times;
    private final List<Integer> waypoints;
    private final double shortLeg;

    Separations(List<Integer> locations, Matrix times) {
        this.times = times;
        waypoints = locations.subList(0, Math.min(DETOURS, locations.size()));
        double[] legs = waypoints.stream()
                .flatMapToDouble(from -> locations.stream().mapToDouble(to -> bothWays(from, to)))
                .filter(time -> time > 0 && Double.isFinite(time))
                .sorted()
                .toArray();
        shortLeg = legs.length == 0 ? 0 : legs[legs.length / 4];
    }

    double between(int one, int other) {
        double closed = CLOSED_FACTOR * shortLeg;
        double time = bothWays(one, other);
        if (time > closed) {
            for (int via : waypoints) {
                time = Math.min(time, bothWays(one, via) + bothWays(via, other));
            }
        }
        return time > closed ? shortLeg : time;
    }

    private double bothWays(int one, int other) {
        return times.isDrivable(one, other) && times.isDrivable(other, one)
                ? (times.get(one, other) + times.get(other, one)) / 2.0
                : Double.POSITIVE_INFINITY;
    }
}
