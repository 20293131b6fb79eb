package io.github.tandemsolver.formats.internal.geometry;

import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.formats.api.Point;
import java.util.List;

/** How travel follows from coordinates. An instance that has one can take requests at new places. */
public interface Metric {
    /** The point of each location, in order. */
    Travel travel(List<Point> points);

    /** Profiles that travel alike get equal metrics. */
    default Metric forProfile(String profile) {
        return this;
    }
}
