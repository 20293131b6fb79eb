package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.progress.StopFields;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a vehicle has done or is committed to, from its start.
 *
 * @param steps null if they are as before
 * @param hasLeft whether it says so, even if it lists no step
 * @param aboard the ids of the deliveries from the depot that it carries; null if they are as planned
 * @param isCorrection whether it replaces all earlier reports of the vehicle
 */
public record Report(
        String vehicle,
        long now,
        @Nullable List<Step> steps,
        boolean hasLeft,
        long departure,
        OptionalInt freeLocation,
        long freeTime,
        @Nullable List<String> aboard,
        boolean isCorrection) {
    /** A time that the report doesn't give. */
    public static final long UNKNOWN = -1;

    public enum Type {
        TASK,
        RELOAD,
        BREAK
    }

    /** The times of a step. Its work lasts from its start to its end. */
    public record Times(long arrival, long start, long end, long work) {
        public static final Times NONE = new Times(UNKNOWN, UNKNOWN, UNKNOWN, UNKNOWN);

        /** The first of the moments that it gives. */
        long earliest() {
            return arrival != UNKNOWN ? arrival : start != UNKNOWN ? start : end;
        }
    }

    /** The kind matters only for a task. */
    public record Step(Type type, Stop.Kind kind, String id, Times times) {
        public static Step task(Stop stop) {
            return new Step(Type.TASK, StopFields.namedKindOf(stop), stop.id(), Times.NONE);
        }
    }

    /** That the vehicle has left, and has driven its pinned stops at the planned times. */
    static Report ofPins(Route route, long now) {
        List<Step> steps = Routes.pinnedStops(route).stream().map(Step::task).toList();
        return new Report(route.vehicle().id(), now, steps, true, UNKNOWN, OptionalInt.empty(), UNKNOWN, null, false);
    }

    boolean saysWhenFree() {
        return freeLocation.isPresent() || freeTime != UNKNOWN;
    }
}
