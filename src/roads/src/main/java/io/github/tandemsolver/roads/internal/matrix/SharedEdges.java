package io.github.tandemsolver.roads.internal.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The ways between points on one edge. They pass no junction, so no search finds them. */
final class SharedEdges {
    private final List<List<Position>> points;
    private final Map<Integer, List<Entry>> byEdgeKey = new HashMap<>();

    private record Entry(int point, Position position) {}

    SharedEdges(List<List<Position>> points) {
        this.points = points;
        for (int point = 0; point < points.size(); point++) {
            for (Position position : points.get(point)) {
                byEdgeKey
                        .computeIfAbsent(position.edgeKey(), key -> new ArrayList<>())
                        .add(new Entry(point, position));
            }
        }
    }

    /** Fills in the ways from the point, or backward to it, for the other points from {@code first} on. The rest get none. */
    void start(int point, boolean isBackward, int first, double[] weights, long[] lengths) {
        Arrays.fill(weights, Double.POSITIVE_INFINITY);
        for (Position own : points.get(point)) {
            for (Entry other : byEdgeKey.getOrDefault(own.edgeKey(), List.of())) {
                int index = other.point - first;
                double metres = isBackward ? other.position.metresTo(own) : own.metresTo(other.position);
                if (index >= 0 && index < weights.length && metres >= 0 && own.weightOf(metres) < weights[index]) {
                    weights[index] = own.weightOf(metres);
                    lengths[index] = own.lengthOf(metres);
                }
            }
        }
    }
}
