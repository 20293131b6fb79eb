package io.github.tandemsolver.engine.internal.problem;

import io.github.tandemsolver.engine.api.Matrix;
import io.github.tandemsolver.engine.api.Objective;
import io.github.tandemsolver.engine.api.Travel;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vehicle's travel times, and its leg costs under the objective. Where it can, it reads each from one matrix. */
public final class Legs {
    private final Vehicle vehicle;
    private final boolean priced;
    private final long weight;
    private final @Nullable Matrix durations;
    private final @Nullable Matrix costs;
    private final @Nullable Matrix durationsInto;
    private final @Nullable Matrix costsInto;
    private final boolean symmetric;

    Legs(Vehicle vehicle, Objective objective, LegMatrices matrices) {
        this.vehicle = vehicle;
        priced = objective == Objective.COST;
        Travel travel = vehicle.travel();
        int size = travel.durations().size();
        long perTime = vehicle.costPerTravelTime();
        long perDistance = vehicle.costPerDistance();
        durations = vehicle.speedFactor() == 1
                ? travel.durations()
                : matrices.tabulated(List.of(travel, vehicle.speedFactor()), size, vehicle::travelTime);
        if (!priced || travel.costs() != null) {
            costs = priced ? travel.costs() : travel.distances();
            weight = 1;
        } else if (perTime == 0 || perDistance == 0) {
            costs = perDistance == 0 ? durations : travel.distances();
            weight = perTime + perDistance;
        } else {
            costs = matrices.tabulated(
                    List.of(travel, vehicle.speedFactor(), perTime, perDistance), size, vehicle::cost);
            weight = 1;
        }
        durationsInto = matrices.transposed(durations);
        costsInto = matrices.transposed(costs);
        symmetric = costs != null
                ? costs.isSymmetric()
                : travel.durations().isSymmetric() && travel.distances().isSymmetric();
    }

    /** Whether each leg costs the same both ways. */
    public boolean isSymmetric() {
        return symmetric;
    }

    public long time(int from, int to) {
        return durations == null || isOpen(from, to) ? vehicle.travelTime(from, to) : durations.get(from, to);
    }

    public long cost(int from, int to) {
        if (costs == null || isOpen(from, to)) {
            return priced ? vehicle.cost(from, to) : vehicle.distance(from, to);
        }
        return costs.get(from, to) * weight;
    }

    /** As {@link #time}, for loops in which {@code to} stays the same: it reads one row where it can. */
    public long timeInto(int from, int to) {
        return durationsInto == null || isOpen(from, to) ? time(from, to) : durationsInto.get(to, from);
    }

    /** As {@link #cost}, for loops in which {@code to} stays the same. */
    public long costInto(int from, int to) {
        return costsInto == null || isOpen(from, to) ? cost(from, to) : costsInto.get(to, from) * weight;
    }

    /**
     * Prices a visit to a location in each gap from {@code first} to before {@code end}. Lists the gaps that cost less than
     * the limit, and returns their number. No branch depends on an entry, so the processor fetches many at once.
     */
    public int priceDetours(
            int location, int[] place, long[] gapCost, int first, int end, long limit, long[] detours, int[] gaps) {
        int count = 0;
        long into = costInto(place[first], location);
        for (int gap = first; gap < end; gap++) {
            long onward = cost(location, place[gap + 1]);
            long detour = into + onward - gapCost[gap];
            into = symmetric ? onward : costInto(place[gap + 1], location);
            detours[gap] = detour;
            gaps[count] = gap;
            count += (int) ((detour - limit) >>> 63);
        }
        return count;
    }

    /** {@link Vehicle#ANYWHERE} is negative. */
    private static boolean isOpen(int from, int to) {
        return (from | to) < 0;
    }
}
