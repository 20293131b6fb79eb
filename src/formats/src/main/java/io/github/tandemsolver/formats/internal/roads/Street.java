package io.github.tandemsolver.formats.internal.roads;

import io.github.tandemsolver.formats.api.Point;
import java.util.List;

/** A piece of road between two junctions. Its name may be empty. */
public record Street(Rank rank, String name, List<Point> points) {
    public enum Rank {
        HIGHWAY,
        MAIN,
        LOCAL,
        PATH
    }
}
