package io.github.tandemsolver.engine.internal.problem;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.Map;

/** A vehicle's travel times, and its leg costs under the objective. Reads the problem's own matrices. */
public final class Legs {
    /** Reading down a column misses the cache at every entry, but a second copy of a huge matrix would not fit. */
    private static final int LARGEST_TO_TRANSPOSE = 2_500;

    private final Vehicle vehicle;
    private final boolean priced;
    private final Matrix durations;
    private final Matrix costs;
    private final long weight;
    /** Whether a leg's time and cost are each one entry of one matrix. */
    private final boolean direct;

    private final Matrix durationsInto;
    private final Matrix costsInto;
    private final boolean transposed;

    Legs(Vehicle vehicle, Objective objective, Map<Matrix, Matrix> transposes) {
        this.vehicle = vehicle;
        priced = objective == Objective.COST;
        Travel travel = vehicle.travel();
        durations = travel.durations();
        Matrix given = travel.costs();
        boolean mixed = false;
        if (!priced) {
            costs = travel.distances();
            weight = 1;
        } else if (given != null) {
            costs = given;
            weight = 1;
        } else {
            costs = vehicle.costPerDistance() == 0 ? durations : travel.distances();
            weight = vehicle.costPerDistance() + vehicle.costPerTravelTime();
            mixed = vehicle.costPerDistance() != 0 && vehicle.costPerTravelTime() != 0;
        }
        direct = !mixed
                && vehicle.speedFactor() == 1
                && vehicle.start() != Vehicle.ANYWHERE
                && vehicle.end() != Vehicle.ANYWHERE;
        transposed = direct
                && (durations.size() <= LARGEST_TO_TRANSPOSE || (durations.isSymmetric() && costs.isSymmetric()));
        durationsInto = transposed ? transposes.computeIfAbsent(durations, Legs::transpose) : durations;
        costsInto = transposed ? transposes.computeIfAbsent(costs, Legs::transpose) : costs;
    }

    public long time(int from, int to) {
        return direct ? durations.get(from, to) : vehicle.travelTime(from, to);
    }

    public long cost(int from, int to) {
        if (direct) {
            return costs.get(from, to) * weight;
        }
        return priced ? vehicle.cost(from, to) : vehicle.distance(from, to);
    }

    /** As {@link #time}, for loops in which {@code to} stays the same: it reads one row where it can. */
    public long timeInto(int from, int to) {
        return transposed ? durationsInto.get(to, from) : time(from, to);
    }

    /** As {@link #cost}, for loops in which {@code to} stays the same. */
    public long costInto(int from, int to) {
        return transposed ? costsInto.get(to, from) * weight : cost(from, to);
    }

    private static Matrix transpose(Matrix matrix) {
        return matrix.isSymmetric() ? matrix : Matrix.of(matrix.size(), (to, from) -> matrix.get(from, to));
    }
}
