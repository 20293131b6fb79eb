package io.github.tandemsolver.roads.internal.matrix;

import io.github.tandemsolver.formats.internal.roads.LegTable;
import java.util.List;
import java.util.stream.IntStream;

/** Fills one table, on all cores. */
final class TableSearch {
    /** The buckets of so many targets stay in the processor's cache. */
    private static final int TARGETS_PER_TILE = 256;

    /** Up to here, a search down to all other points is quicker than a search up from each of them. */
    private static final int FEW_POINTS = 4;

    private final List<List<Position>> points;
    private final LegTable table;
    private final EdgeLengths edgeLengths;
    private final Selection selection;
    private final SharedEdges sharedEdges;
    private final List<Adjacency> upward;

    TableSearch(Hierarchy hierarchy, EdgeLengths edgeLengths, List<List<Position>> points, LegTable table) {
        this.points = points;
        this.table = table;
        this.edgeLengths = edgeLengths;
        selection = new Selection(hierarchy, points);
        sharedEdges = new SharedEdges(points);
        upward = List.of(false, true).parallelStream().map(selection::upward).toList();
    }

    void fill() {
        if (table.size - table.known <= FEW_POINTS) {
            List.of(false, true).parallelStream().forEach(this::fillByDescent);
            return;
        }
        List<Dijkstra.Label> sources = labels(false);
        List<Dijkstra.Label> targets = labels(true);
        IntStream.range(0, (table.size + TARGETS_PER_TILE - 1) / TARGETS_PER_TILE)
                .parallel()
                .forEach(tile -> fillTile(sources, targets, tile * TARGETS_PER_TILE));
    }

    private List<Dijkstra.Label> labels(boolean isBackward) {
        Dijkstra.Label[] labels = new Dijkstra.Label[points.size()];
        int tasks = Math.min(points.size(), Runtime.getRuntime().availableProcessors());
        IntStream.range(0, tasks).parallel().forEach(task -> {
            Dijkstra search = new Dijkstra(selection, edgeLengths, isBackward);
            for (int point = task; point < labels.length; point += tasks) {
                climb(search, point, isBackward);
                labels[point] = search.label();
            }
        });
        return List.of(labels);
    }

    private void fillTile(List<Dijkstra.Label> sources, List<Dijkstra.Label> targets, int first) {
        int end = Math.min(table.size, first + TARGETS_PER_TILE);
        Buckets buckets = new Buckets(targets.subList(first, end), selection.states());
        double[] weights = new double[end - first];
        long[] lengths = new long[end - first];
        for (int source = end > table.known ? 0 : table.known; source < table.size; source++) {
            sharedEdges.start(source, false, first, weights, lengths);
            buckets.meet(sources.get(source), weights, lengths);
            for (int target = source < table.known ? Math.max(first, table.known) : first; target < end; target++) {
                store(source, target, weights[target - first], lengths[target - first]);
            }
        }
    }

    /** Forward it fills the rows of the new points, and backward their columns in the other rows. */
    private void fillByDescent(boolean isBackward) {
        Adjacency downward = selection.downward(isBackward);
        Dijkstra search = new Dijkstra(selection, edgeLengths, isBackward);
        double[] weights = new double[isBackward ? table.known : table.size];
        long[] lengths = new long[weights.length];
        for (int point = table.known; point < table.size; point++) {
            sharedEdges.start(point, isBackward, 0, weights, lengths);
            climb(search, point, isBackward);
            search.descend(downward);
            for (int other = 0; other < weights.length; other++) {
                for (Position position : points.get(other)) {
                    int state = isBackward ? selection.stateAfter(position) : selection.stateBefore(position);
                    double metres = isBackward ? position.after() : position.before();
                    double weight = search.weightTo(state) + position.weightOf(metres);
                    if (weight < weights[other]) {
                        weights[other] = weight;
                        lengths[other] = search.lengthTo(state) + position.lengthOf(metres);
                    }
                }
                store(isBackward ? other : point, isBackward ? point : other, weights[other], lengths[other]);
            }
        }
    }

    private void climb(Dijkstra search, int point, boolean isBackward) {
        search.climb(points.get(point), upward.get(isBackward ? 1 : 0), upward.get(isBackward ? 0 : 1));
    }

    private void store(int from, int to, double weight, long length) {
        if (weight < Double.POSITIVE_INFINITY) {
            table.set(from, to, Length.seconds(length), Length.metres(length));
        }
    }
}
