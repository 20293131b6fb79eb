package io.github.tandemsolver.engine.internal.evaluation;

import io.github.tandemsolver.engine.api.Problem;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.Commitments;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.rule.AssignmentRule;
import io.github.tandemsolver.engine.internal.schedule.Timetable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the requests that could have been served in the morning, but no longer can be. */
public final class MissedReasons {
    private MissedReasons() {}

    /** Whether no plan can serve the request from now on. */
    public static boolean isCertain(Problem problem, Request request) {
        return isUnderWay(problem) && (takers(problem, request).isEmpty() || hasClosed(problem, request));
    }

    /** As a clause such as "its time windows have closed". It also names what rules out the direct way for every vehicle. */
    public static Optional<String> whyNotAnyMore(Problem problem, Request request) {
        if (!isUnderWay(problem)) {
            return Optional.empty();
        }
        List<Vehicle> takers = takers(problem, request);
        if (takers.isEmpty()) {
            return Optional.of(
                    qualified(problem, request).findAny().isEmpty()
                            ? "every vehicle that may serve it is out of service"
                            : "every vehicle that may serve it has left without its goods, and cannot reload");
        } else if (hasClosed(problem, request)) {
            return Optional.of("its time windows have closed");
        } else if (takers.stream().noneMatch(vehicle -> isInReach(vehicle, request))) {
            return Optional.of("no vehicle that may serve it can get there in time, and end within its shift");
        }
        return Optional.empty();
    }

    private static boolean isUnderWay(Problem problem) {
        return !Commitments.of(problem).equals(Commitments.NONE);
    }

    private static Stream<Vehicle> qualified(Problem problem, Request request) {
        return problem.vehicles().stream()
                .filter(vehicle -> vehicle.skills().containsAll(request.skills())
                        && AssignmentRule.allows(vehicle, Progress.of(vehicle), request));
    }

    private static List<Vehicle> takers(Problem problem, Request request) {
        return qualified(problem, request)
                .filter(vehicle -> canLoad(vehicle, request))
                .toList();
    }

    /** Whether the request's goods from the depot, if it has any, are aboard or can still come aboard. */
    public static boolean canLoad(Vehicle vehicle, Request request) {
        History history = Progress.of(vehicle).history();
        return history == null
                || !request.first().isSuppliedFromDepot()
                || history.aboard().contains(request)
                || (!vehicle.reloads().isEmpty() && history.done().reloads() < vehicle.limit(Rule.MAX_RELOADS));
    }

    private static boolean hasClosed(Problem problem, Request request) {
        long now = Progress.of(problem.vehicles().get(0)).now();
        return request.stops().stream().anyMatch(stop -> Timetable.firstOpen(stop.windows(), now) == null);
    }

    private static boolean isInReach(Vehicle vehicle, Request request) {
        Progress progress = Progress.of(vehicle);
        History history = progress.history();
        long time = progress.earliestStart(vehicle);
        int location = history == null ? vehicle.start() : history.free().location();
        for (Stop stop : request.stops()) {
            time += vehicle.travelTime(location, stop.location());
            TimeWindow window = Timetable.firstOpen(stop.windows(), time);
            if (window == null) {
                return false;
            }
            time = Math.max(time, window.open()) + stop.service(vehicle);
            location = stop.location();
        }
        return time + vehicle.travelTime(location, vehicle.end())
                <= vehicle.shift().close();
    }
}
