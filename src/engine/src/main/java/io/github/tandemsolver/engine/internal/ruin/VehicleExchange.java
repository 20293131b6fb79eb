package io.github.tandemsolver.engine.internal.ruin;

import io.github.tandemsolver.engine.internal.collection.IntList;
import io.github.tandemsolver.engine.internal.plan.Draft;
import io.github.tandemsolver.engine.internal.plan.DraftRoute;
import io.github.tandemsolver.engine.internal.problem.StopTable;
import io.github.tandemsolver.engine.internal.problem.VehicleKind;
import java.util.List;
import java.util.random.RandomGenerator;

/** Gives a ruined route to another kind of vehicle: an idle one, or one that takes this route's vehicle in return. */
final class VehicleExchange {
    /** A route may lose so many stops to fit a smaller vehicle, or give so many to a larger one nearby. */
    private static final int MOST_DISPLACED = 12;

    private final Draft draft;
    private final StopTable table;
    private final RandomGenerator random;

    VehicleExchange(Draft draft, RandomGenerator random) {
        this.draft = draft;
        this.random = random;
        table = draft.problem.stops;
    }

    /** The draft may be left with broken routes. */
    void forTouchedRoute() {
        if (draft.touched().isEmpty()) {
            return;
        }
        DraftRoute one = draft.route(draft.touched().pick(random));
        DraftRoute other = draft.route(partner());
        if (one.kind.equals(other.kind)
                || one.kind.pinned + other.kind.pinned > 0
                || draft.fleet.isClosed(other.vehicle)) {
            return;
        }
        IntList fromOne = fitting(one, other.kind);
        IntList fromOther = fitting(other, one.kind);
        if (one.size + other.size - fromOne.size() - fromOther.size() > MOST_DISPLACED) {
            return;
        }
        boolean grows = other.size == 0 && other.kind.capacity[0] > one.kind.capacity[0];
        draft.assign(one.vehicle, fromOther.toArray());
        draft.assign(other.vehicle, fromOne.toArray());
        // A larger vehicle mostly pays only if it saves another.
        int absorbed = draft.touched().pick(random);
        if (grows && absorbed != other.vehicle && draft.route(absorbed).size <= MOST_DISPLACED) {
            draft.clear(absorbed);
        }
    }

    private int partner() {
        List<VehicleKind> kinds = draft.problem.kinds;
        int idle = random.nextBoolean() ? draft.idleVehicle(kinds.get(random.nextInt(kinds.size()))) : Draft.NONE;
        if (idle != Draft.NONE) {
            return idle;
        }
        return (draft.used().isEmpty() || random.nextInt(3) > 0 ? draft.touched() : draft.used()).pick(random);
    }

    /** The stops that the kind has the skills for, less a string of those whose goods it has no room for. */
    private IntList fitting(DraftRoute route, VehicleKind kind) {
        long excess = -kind.capacity[0];
        for (int position = 1; position <= route.size; position++) {
            excess += table.reserved[route.stop[position] * table.dimensions];
        }
        boolean[] leaves = new boolean[route.size];
        int first = random.nextInt(Math.max(1, route.size));
        for (int i = 0; i < route.size && excess > 0; i++) {
            long goods = table.reserved[route.stop[1 + (first + i) % route.size] * table.dimensions];
            leaves[(first + i) % route.size] = goods > 0;
            excess -= goods;
        }
        IntList kept = new IntList();
        for (int position = 1; position <= route.size; position++) {
            if (!leaves[position - 1] && kind.mayTake(StopTable.requestOf(route.stop[position]))) {
                kept.add(route.stop[position]);
            }
        }
        draft.effort.add(route.size + 10);
        return kept;
    }
}
