package io.github.tandemsolver.engine.api;

import org.jspecify.annotations.Nullable;

/** How one kind of vehicle gets about. Share one instance among all vehicles of that kind. */
public final class Travel {
    private final Matrix durations;
    private final Matrix distances;
    private final @Nullable Matrix costs;

    private Travel(Matrix durations, Matrix distances, @Nullable Matrix costs) {
        this.durations = durations;
        this.distances = distances;
        this.costs = costs;
    }

    /** Travel in which the durations also serve as distances. */
    public static Travel of(Matrix durations) {
        return new Travel(durations, durations, null);
    }

    public Travel withDistances(Matrix distances) {
        return new Travel(durations, sameSize(distances, "distance"), costs);
    }

    /** Prices each leg from a matrix, in place of a vehicle's cost per travel time and per distance. */
    public Travel withCosts(Matrix costs) {
        return new Travel(durations, distances, sameSize(costs, "cost"));
    }

    public Matrix durations() {
        return durations;
    }

    public Matrix distances() {
        return distances;
    }

    public @Nullable Matrix costs() {
        return costs;
    }

    /** Whether any of the matrices has an entry that is {@link Matrix#UNDRIVABLE}. */
    public boolean hasUndrivableLegs() {
        return durations.hasUndrivableLegs()
                || distances.hasUndrivableLegs()
                || (costs != null && costs.hasUndrivableLegs());
    }

    boolean isDrivable(int from, int to) {
        return durations.isDrivable(from, to)
                && distances.isDrivable(from, to)
                && (costs == null || costs.isDrivable(from, to));
    }

    private Matrix sameSize(Matrix matrix, String kind) {
        if (matrix.size() != durations.size()) {
            throw new IllegalArgumentException("The size (%d) of the %s matrix must equal that of the durations (%d)."
                    .formatted(matrix.size(), kind, durations.size()));
        }
        return matrix;
    }
}
