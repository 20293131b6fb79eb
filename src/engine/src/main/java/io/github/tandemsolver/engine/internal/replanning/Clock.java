package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import io.github.tandemsolver.engine.internal.progress.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Moves a plan's clock on. Only a report makes a stop done. But a vehicle that has left is taken to drive on as planned, as
 * far as its next stop, so it can turn to another only from there.
 */
final class Clock {
    private Clock() {}

    static long checked(long now) {
        if (now < 0 || now >= Request.NO_LIMIT) {
            throw Refusals.of("The time (%d) must be between 0 and 2^60.\nMaybe give it in the problem's units.", now);
        }
        return now;
    }

    /** @param reported the vehicles that have just said what they have done */
    static void advance(EditedPlan plan, long now, Set<String> reported) {
        if (now == Progress.NO_CLOCK) {
            return;
        }
        for (Route route : plan.routes()) {
            if (route.pinned() > 0 && Routes.progressOf(route).history() == null) {
                new ReportEntry(plan, Report.ofPins(route, now)).enter();
            }
        }
        for (Route route : plan.routes()) {
            boolean hasReported = reported.contains(route.vehicle().id());
            if (Routes.progressOf(route).status() != Progress.Status.BROKEN_DOWN && (hasReported || now > plan.now)) {
                plan.put(drivenOn(hasReported ? route : withForecast(route, now), now, hasReported));
            }
        }
        plan.now = now;
    }

    private static Route withForecast(Route route, long now) {
        Progress progress = Routes.progressOf(route);
        if (progress.forecast() != null || route.stops().isEmpty()) {
            return route;
        }
        Timeline planned = Routes.timelineOf(route);
        History history = progress.history();
        boolean isOvertaken = history == null
                ? planned.departure() < now
                : planned.halts().stream().skip(history.done().halts().size()).anyMatch(halt -> halt.arrival() < now);
        return isOvertaken ? Routes.changing(route, known -> known.withForecast(planned)) : route;
    }

    private static Route drivenOn(Route route, long now, boolean hasReported) {
        History history = Routes.progressOf(route).history();
        if (history == null || history.free().time() >= now) {
            return route;
        }
        Vehicle vehicle = route.vehicle();
        // After a report the route may be late, which is no reason to change its reloads or breaks.
        Tolerances any =
                new Tolerances(Map.of(), Routes.progressOf(route).tolerances().lateBreaks(), true);
        Timeline ahead = Routes.timelineOf(
                hasReported
                        ? Routes.changing(
                                route,
                                known -> known.at(Progress.NO_CLOCK, known.commitments())
                                        .with(any))
                        : route);
        int leg = history.done().halts().size();
        boolean hasWork = leg < ahead.halts().size();
        int next = hasWork ? ahead.halts().get(leg).stop().location() : vehicle.end();
        int location =
                next == Vehicle.ANYWHERE || !vehicle.canDrive(history.free().location(), next)
                        ? history.free().location()
                        : next;
        long time = history.free().time()
                + (location == history.free().location()
                        ? 0
                        : vehicle.travelTime(history.free().location(), location));
        List<Timeline.Rest> rests = new ArrayList<>(history.done().rests());
        for (Timeline.Rest rest : ahead.rests()) {
            if (rest.leg() == leg && !history.hasTaken(rest.taken()) && (rest.start() < time || rest.start() < now)) {
                rests.add(rest);
                time = Math.max(time + rest.taken().duration(), rest.end());
            }
        }
        History driven = new History(
                new Timeline(history.done().departure(), history.done().halts(), rests),
                history.reported(),
                new History.Position(location, hasWork ? Math.max(now, time) : time),
                history.aboard(),
                history.leftovers());
        return Routes.changing(route, known -> known.withHistory(driven));
    }
}
