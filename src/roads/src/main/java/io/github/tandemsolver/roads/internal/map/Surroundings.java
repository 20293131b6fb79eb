package io.github.tandemsolver.roads.internal.map;

import com.graphhopper.util.shapes.BBox;
import io.github.tandemsolver.formats.api.Point;
import java.util.Arrays;
import java.util.List;

/** A box around some places, with a grid that tells roughly how far any point in it is from the nearest of them. */
final class Surroundings {
    private static final int SIDE = 512;

    /** In degrees of latitude, about a kilometre. */
    private static final double LEAST_MARGIN = 0.01;

    final BBox box;
    private final int[] distances = new int[SIDE * SIDE];

    Surroundings(List<Point> places) {
        BBox tight = BBox.createInverse(false);
        places.forEach(place -> tight.update(place.y(), place.x()));
        double shrink = Math.max(0.01, Math.cos(Math.toRadians((tight.minLat + tight.maxLat) / 2)));
        // A window is seldom of the same shape as the places.
        double margin =
                LEAST_MARGIN + 0.6 * Math.max(tight.maxLat - tight.minLat, (tight.maxLon - tight.minLon) * shrink);
        box = new BBox(
                tight.minLon - margin / shrink,
                tight.maxLon + margin / shrink,
                tight.minLat - margin,
                tight.maxLat + margin);
        Arrays.fill(distances, 2 * SIDE);
        places.forEach(place -> distances[cellOf(place.x(), place.y())] = 0);
        for (int cell = 0; cell < distances.length; cell++) {
            lower(cell, cell % SIDE > 0, cell - 1);
            lower(cell, cell >= SIDE, cell - SIDE);
        }
        for (int cell = distances.length - 1; cell >= 0; cell--) {
            lower(cell, cell % SIDE < SIDE - 1, cell + 1);
            lower(cell, cell < distances.length - SIDE, cell + SIDE);
        }
    }

    int cellsToNearest(double longitude, double latitude) {
        return distances[cellOf(longitude, latitude)];
    }

    private void lower(int cell, boolean hasNeighbour, int neighbour) {
        if (hasNeighbour) {
            distances[cell] = Math.min(distances[cell], distances[neighbour] + 1);
        }
    }

    private int cellOf(double longitude, double latitude) {
        return SIDE * step(latitude, box.minLat, box.maxLat) + step(longitude, box.minLon, box.maxLon);
    }

    private static int step(double value, double least, double most) {
        return Math.max(0, Math.min(SIDE - 1, (int) (SIDE * (value - least) / (most - least))));
    }
}
