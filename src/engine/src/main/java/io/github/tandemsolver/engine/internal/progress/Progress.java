package io.github.tandemsolver.engine.internal.progress;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Vehicle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle's part in a day that is under way.
 *
 * @param now nothing that is not done is planned before it; {@link #NO_CLOCK} until a change has named a time
 * @param history null until the vehicle has left
 * @param forecast its route as it was when the clock first overtook it, until the vehicle reports again
 */
public record Progress(
        long now,
        Commitments commitments,
        Status status,
        @Nullable History history,
        @Nullable Timeline forecast,
        Tolerances tolerances) {
    public static final long NO_CLOCK = -1;
    public static final Progress NONE =
            new Progress(NO_CLOCK, Commitments.NONE, Status.IN_SERVICE, null, null, Tolerances.NONE);

    public enum Status {
        IN_SERVICE,
        /** It finishes what it is committed to, and takes nothing more. */
        WITHDRAWN,
        BROKEN_DOWN
    }

    /** The time of the whole fleet, or {@link #NO_CLOCK}. */
    public static long clockOf(Problem problem) {
        return problem.vehicles().stream()
                .mapToLong(vehicle -> of(vehicle).now())
                .max()
                .orElse(NO_CLOCK);
    }

    public static Progress of(Vehicle vehicle) {
        return ((ProgressCarrier<Vehicle>) vehicle).carried() instanceof Progress progress ? progress : NONE;
    }

    /** The same vehicle with this progress. */
    public Vehicle on(Vehicle vehicle) {
        return ((ProgressCarrier<Vehicle>) vehicle).carrying(this);
    }

    /** Whether only the route evaluator can tell what this vehicle may do. */
    public boolean needsEvaluator() {
        return history != null || !tolerances.isEmpty();
    }

    /** When the vehicle can set out for anything that is not done. */
    public long earliestStart(Vehicle vehicle) {
        return Math.max(
                now, history == null ? vehicle.shift().open() : history.free().time());
    }

    /** Those that are still to be taken. One whose time was over before the vehicle left is not owed. */
    public List<Break> openBreaks(Vehicle vehicle) {
        if (vehicle.breaks().isEmpty()
                || (history == null && now <= vehicle.shift().open() && tolerances.isEmpty())) {
            return vehicle.breaks();
        }
        long departure = history == null ? now : history.done().departure();
        boolean leftLate = departure > vehicle.shift().open();
        List<Break> open = new ArrayList<>();
        for (Break rest : status == Status.BROKEN_DOWN ? List.<Break>of() : vehicle.breaks()) {
            boolean wasOver =
                    leftLate && rest.windows().get(rest.windows().size() - 1).close() < departure;
            if (!wasOver && (history == null || !history.hasTaken(rest))) {
                open.add(tolerances.lateBreaks().getOrDefault(rest.id(), rest));
            }
        }
        return open;
    }

    public Progress at(long time, Commitments changed) {
        return new Progress(time, changed, status, history, forecast, tolerances);
    }

    public Progress with(Status changed) {
        return new Progress(now, commitments, changed, history, forecast, tolerances);
    }

    public Progress with(Tolerances changed) {
        return new Progress(now, commitments, status, history, forecast, changed);
    }

    public Progress withHistory(@Nullable History changed) {
        return new Progress(now, commitments, status, changed, forecast, tolerances);
    }

    public Progress withForecast(@Nullable Timeline changed) {
        return new Progress(now, commitments, status, history, changed, tolerances);
    }
}
