package io.github.tandemsolver.engine.internal.rule;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.schedule.Itinerary;

/** What it costs, once the day is under way, to serve a stop by another vehicle than the plan had before its last change. */
public final class MovePrice extends SideConstraint {
    /** A request that had no vehicle costs more on every one, so that it displaces no other to save a few legs. */
    private static final long NEWCOMER_FACTOR = 10;

    MovePrice() {
        super("Moved stops");
        isInline = true;
        isKnownWithReloads = true;
    }

    @Override
    public boolean appliesTo(Vehicle vehicle) {
        return Progress.of(vehicle).commitments().movePrice() > 0;
    }

    /** For each of its stops. */
    public long of(Vehicle vehicle, Request request) {
        Commitments commitments = Progress.of(vehicle).commitments();
        if (commitments.movePrice() == 0) {
            return 0;
        }
        String usual = commitments.usual.get(request);
        if (usual == null) {
            return request.isOptional() ? 0 : NEWCOMER_FACTOR * commitments.movePrice();
        }
        return usual.equals(vehicle.id()) ? 0 : commitments.movePrice();
    }

    public long of(Itinerary route) {
        long sum = 0;
        for (int task = 0; route.progress.commitments().movePrice() > 0 && task < route.taskCount; task++) {
            sum += of(route.vehicle(), route.tasks[task].request());
        }
        return sum;
    }
}
