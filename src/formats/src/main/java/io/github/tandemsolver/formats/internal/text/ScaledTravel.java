package io.github.tandemsolver.formats.internal.text;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.internal.geometry.Metric;
import io.github.tandemsolver.formats.internal.geometry.Plane;
import io.github.tandemsolver.formats.internal.io.Decimals;
import io.github.tandemsolver.formats.internal.io.Source;
import org.jspecify.annotations.Nullable;

/**
 * A benchmark's legs in the engine's units, with the scales that lead there.
 *
 * @param metric null if the file lists the legs
 */
record ScaledTravel(
        Travel travel,
        long timeScale,
        long distanceScale,
        @Nullable Metric metric) {
    /** One matrix gives times and distances alike. */
    static ScaledTravel of(Matrix matrix, long scale) {
        return new ScaledTravel(Travel.of(matrix), scale, scale, null);
    }

    static ScaledTravel of(Nodes nodes, Plane plane) {
        return new ScaledTravel(plane.travel(nodes.points()), plane.scale(), plane.scale(), plane);
    }

    /** Rounds legs down, so that a plan that is on time to the last digit stays valid. */
    static ScaledTravel euclidean(Source source, Nodes nodes) {
        double longestDrive = Plane.diameter(nodes.points()) * 2 * nodes.size();
        return of(
                nodes,
                Plane.roundingDown(Decimals.fitting(
                        source, "times and distances", Decimals.FINEST_SCALE, nodes.horizon() + longestDrive)));
    }
}
