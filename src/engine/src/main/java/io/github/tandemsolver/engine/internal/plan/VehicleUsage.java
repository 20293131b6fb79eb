package io.github.tandemsolver.engine.internal.plan;

import io.github.tandemsolver.engine.internal.collection.IndexSet;
import io.github.tandemsolver.engine.internal.problem.IndexedProblem;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.Arrays;
import java.util.BitSet;

/** Which vehicles of a draft have stops, and which it may use at all. */
public final class VehicleUsage {
    final IndexSet used;

    /** The highest vehicle that ever had stops. */
    public int highestUsed;

    private final BitSet closed = new BitSet();
    private final int size;

    /** For each kind of vehicle, how many of its first members are known to be in use or closed. */
    private final int[] knownTaken;

    VehicleUsage(IndexedProblem problem) {
        size = problem.vehicleCount;
        used = new IndexSet(size);
        knownTaken = new int[problem.kinds.size()];
    }

    int idleVehicle(VehicleKind kind) {
        int index = knownTaken[kind.index];
        while (index < kind.members.size() && isTaken(kind.members.get(index))) {
            index++;
        }
        knownTaken[kind.index] = index;
        return index < kind.members.size() ? kind.members.get(index) : Draft.NONE;
    }

    void noteUse(DraftRoute route) {
        if (route.size > 0) {
            used.add(route.vehicle);
            highestUsed = Math.max(highestUsed, route.vehicle);
        } else {
            used.remove(route.vehicle);
            knownTaken[route.kind.index] = 0;
        }
    }

    /** Closes all other vehicles: insertion and string removal pass them by. */
    public void confineTo(BitSet part) {
        openAll();
        closed.set(0, size);
        closed.andNot(part);
    }

    public void openAll() {
        closed.clear();
        Arrays.fill(knownTaken, 0);
    }

    public boolean isConfined() {
        return !closed.isEmpty();
    }

    public boolean isClosed(int vehicle) {
        return closed.get(vehicle);
    }

    public boolean isAnyClosed(IndexSet vehicles) {
        for (int i = 0; isConfined() && i < vehicles.size(); i++) {
            if (closed.get(vehicles.get(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean isTaken(int vehicle) {
        return used.contains(vehicle) || closed.get(vehicle);
    }
}
