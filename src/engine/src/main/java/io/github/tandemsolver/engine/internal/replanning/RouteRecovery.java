package io.github.tandemsolver.engine.internal.replanning;

import io.github.tandemsolver.engine.api.Break;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.evaluation.RouteRepair;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.progress.Tolerances;
import io.github.tandemsolver.engine.internal.schedule.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a route valid after a delay. What the vehicle is committed to stays, as late as it must be, and that lateness becomes
 * the vehicle's {@link Tolerances}. Of the other requests, those that no longer fit are left out.
 */
final class RouteRecovery {
    /** Orders of the committed stops to try. Every late vehicle needs this at each change. */
    private static final int MOST_TRIES = 200;

    private static final Set<Rule> OF_TIME =
            EnumSet.of(Rule.TIME_WINDOW, Rule.SHIFT_END, Rule.RIDE_TIME, Rule.MAX_DURATION);

    private final Map<String, Break> lateBreaks = new HashMap<>();
    private int tries;

    private RouteRecovery() {}

    static Route of(Route route) {
        Route strict = with(route, Tolerances.NONE);
        if (strict.stops().isEmpty() || isValid(strict)) {
            return strict;
        }
        Route committed = Routes.committedPartOf(strict);
        return committed.stops().isEmpty() ? RouteRepair.of(strict) : new RouteRecovery().recover(strict, committed);
    }

    private Route recover(Route route, Route committed) {
        postponeMissedBreaks(committed);
        History history = Routes.progressOf(route).history();
        Set<Stop> done = history == null ? Set.of() : Set.copyOf(history.done().stops());
        Tolerances past = Tolerances.of(
                unavoidable(committed).stream()
                        .filter(broken ->
                                broken.stop() == null ? broken.rule() == Rule.CAPACITY : done.contains(broken.stop()))
                        .toList(),
                lateBreaks);
        if (isValid(with(route, past))) {
            return with(route, past);
        } else if (isValid(with(committed, past))) {
            return RouteRepair.of(with(route, past));
        }
        Route best = leastLate(committed);
        Tolerances needed = Tolerances.of(unavoidable(best), lateBreaks);
        return best.stops().equals(committed.stops()) ? RouteRepair.of(with(route, needed)) : with(best, needed);
    }

    /** A break whose time has passed is taken at once. */
    private void postponeMissedBreaks(Route committed) {
        Vehicle vehicle = committed.vehicle();
        List<Break> open = Progress.of(vehicle).openBreaks(vehicle);
        long time = Progress.of(vehicle).earliestStart(vehicle);
        for (Break rest : open) {
            TimeWindow window = Timetable.firstOpen(rest.windows(), time);
            if (window == null) {
                lateBreaks.put(rest.id(), Tolerances.postponed(rest, time));
            }
            time = Math.max(time, window == null ? 0 : window.open()) + rest.duration();
        }
        if (unavoidable(committed).stream().anyMatch(broken -> broken.rule() == Rule.BREAKS)) {
            open.forEach(rest -> lateBreaks.put(rest.id(), Tolerances.postponed(rest, Request.NO_LIMIT)));
        }
    }

    /** Moves one stop at a time to an earlier place or to the end, for as long as that helps. */
    private Route leastLate(Route committed) {
        Route best = committed;
        for (Route better = best; better != null; better = improved(best)) {
            best = better;
        }
        return best;
    }

    private @Nullable Route improved(Route route) {
        List<Violation> broken = unavoidable(route);
        long[] least = badness(broken);
        int last = route.stops().size() - 1;
        for (int from = route.pinned(); from <= last; from++) {
            Stop stop = route.stops().get(from);
            boolean isBroken = broken.stream().anyMatch(violation -> stop.equals(violation.stop()));
            for (int to = isBroken ? route.pinned() : last;
                    to <= last && tries < MOST_TRIES;
                    to = to + 1 < from ? to + 1 : to < last ? last : to + 1) {
                if (to != from) {
                    tries++;
                    List<Stop> stops = new ArrayList<>(route.stops());
                    stops.add(to, stops.remove(from));
                    Route moved = Route.of(route.vehicle(), stops).withPinned(route.pinned());
                    if (Arrays.compare(badness(unavoidable(moved)), least) < 0) {
                        return moved;
                    }
                }
            }
        }
        return null;
    }

    private static long[] badness(List<Violation> broken) {
        return new long[] {
            broken.stream()
                    .filter(violation -> violation.rule() == Rule.PRECEDENCE)
                    .count(),
            broken.stream()
                    .filter(violation -> !OF_TIME.contains(violation.rule()))
                    .count(),
            broken.stream()
                    .filter(violation -> OF_TIME.contains(violation.rule()))
                    .mapToLong(Violation::excess)
                    .sum()
        };
    }

    /** What the route breaks if it does everything as early as it can. */
    private List<Violation> unavoidable(Route route) {
        return with(route, new Tolerances(Map.of(), lateBreaks, true)).schedule().delays().stream()
                .filter(RouteRecovery::isOfRoute)
                .toList();
    }

    private static boolean isValid(Route route) {
        return route.schedule().violations().stream().noneMatch(RouteRecovery::isOfRoute);
    }

    /** A request that was assigned by hand gets its place afterwards. */
    private static boolean isOfRoute(Violation violation) {
        return violation.rule() != Rule.COMMITMENT;
    }

    private static Route with(Route route, Tolerances tolerances) {
        return Routes.changing(route, progress -> progress.with(tolerances));
    }
}
