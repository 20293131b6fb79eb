package io.github.tandemsolver.model.api;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.internal.replanning.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Collects what one vehicle has done or is committed to, for {@link PlanChange#reportProgress}. List its steps in order, from
 * its start, and repeat those of earlier reports. A report without steps leaves them as they are.
 */
public final class ProgressReport {
    private final String vehicleId;
    private final List<Report.Step> steps = new ArrayList<>();
    private long now = Report.UNKNOWN;
    private boolean hasLeft;
    private long departure = Report.UNKNOWN;
    private OptionalInt freeLocation = OptionalInt.empty();
    private long freeTime = Report.UNKNOWN;
    private @Nullable List<String> aboard;
    private boolean isCorrection;

    private ProgressReport(String vehicleId) {
        this.vehicleId = vehicleId;
    }

    public static ProgressReport of(String vehicleId) {
        return new ProgressReport(vehicleId);
    }

    /** The time of the report. A stop that is reached after it counts as committed, not as done. */
    public ProgressReport now(long time) {
        now = checked(time);
        return this;
    }

    /** The vehicle has left its start, as planned. Any step says so too. */
    public ProgressReport departed() {
        hasLeft = true;
        return this;
    }

    public ProgressReport departed(long time) {
        departure = checked(time);
        return departed();
    }

    /** With its planned times, or as early as the steps before it allow. */
    public ProgressReport stop(StopId stop) {
        return add(Report.Type.TASK, stop.kind(), stop.id(), Report.Times.NONE);
    }

    /** With the real times at which the vehicle arrived and left. */
    public ProgressReport stop(StopId stop, long arrival, long departure) {
        return add(Report.Type.TASK, stop.kind(), stop.id(), between(arrival, departure));
    }

    public ProgressReport reload(String id) {
        return add(Report.Type.RELOAD, Stop.Kind.SINGLE, id, Report.Times.NONE);
    }

    public ProgressReport reload(String id, long arrival, long departure) {
        return add(Report.Type.RELOAD, Stop.Kind.SINGLE, id, between(arrival, departure));
    }

    /** A break that began at this time. One that was taken as planned needs no report. */
    public ProgressReport rest(String breakId, long start) {
        return add(
                Report.Type.BREAK,
                Stop.Kind.SINGLE,
                breakId,
                new Report.Times(checked(start), start, Report.UNKNOWN, Report.UNKNOWN));
    }

    /** The vehicle cannot go on from its last stop before this time. */
    public ProgressReport freeAt(long time) {
        freeTime = checked(time);
        return this;
    }

    /** The vehicle goes on from this location, at this time. */
    public ProgressReport freeAt(int location, long time) {
        freeLocation = OptionalInt.of(location);
        return freeAt(time);
    }

    /** The single stops whose deliveries from the depot it carries, if those are not the ones that the plan gave it. */
    public ProgressReport aboard(List<String> stopIds) {
        aboard = List.copyOf(stopIds);
        return this;
    }

    /** The report replaces the vehicle's earlier ones, and its time may set the clock back. */
    public ProgressReport asCorrection() {
        isCorrection = true;
        return this;
    }

    Report toReport() {
        return new Report(
                vehicleId,
                now,
                steps.isEmpty() ? null : List.copyOf(steps),
                hasLeft,
                departure,
                freeLocation,
                freeTime,
                aboard,
                isCorrection);
    }

    private ProgressReport add(Report.Type type, Stop.Kind kind, String id, Report.Times times) {
        steps.add(new Report.Step(type, kind, id, times));
        return this;
    }

    private Report.Times between(long arrival, long end) {
        return new Report.Times(checked(arrival), Report.UNKNOWN, checked(end), Report.UNKNOWN);
    }

    private long checked(long time) {
        if (time < 0 || time >= Request.NO_LIMIT) {
            throw new IllegalArgumentException(
                    "The time (%d) in the report of vehicle (%s) must be between 0 and 2^60.\nMaybe give it in the problem's units."
                            .formatted(time, vehicleId));
        }
        return time;
    }
}
