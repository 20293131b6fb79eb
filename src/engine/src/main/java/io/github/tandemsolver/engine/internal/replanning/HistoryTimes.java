package io.github.tandemsolver.engine.internal.replanning;

import static io.github.tandemsolver.engine.internal.replanning.Report.UNKNOWN;
import static java.util.Objects.requireNonNullElse;

import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.TimeWindow;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.History.Position;
import io.github.tandemsolver.engine.internal.progress.Timeline;
import io.github.tandemsolver.engine.internal.progress.Timeline.Halt;
import io.github.tandemsolver.engine.internal.schedule.Timetable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out the times of a report. A time that it doesn't give is the one recorded before, or the plan's while the vehicle
 * keeps to the plan, or else the earliest possible. A stop that is reached after the report's time is not done.
 */
final class HistoryTimes {
    private final Vehicle vehicle;
    private final Report report;
    private final ReportedTimes given;
    private final @Nullable History earlier;
    private final Timeline basis;
    private final List<Halt> known;

    private final List<Halt> done = new ArrayList<>();
    private final List<Report.Times> told = new ArrayList<>();
    private boolean isOnPlan = true;
    private @Nullable Position expected;

    HistoryTimes(Vehicle vehicle, Report report, ReportedTimes given, @Nullable History earlier, Timeline basis) {
        this.vehicle = vehicle;
        this.report = report;
        this.given = given;
        this.earlier = earlier;
        this.basis = basis;
        known = earlier == null ? List.of() : earlier.done().halts();
    }

    /** Without any goods aboard. */
    History of(List<Stop> halts, long clock) {
        long departure = departure(halts);
        isOnPlan = departure == basis.departure();
        Position at = new Position(vehicle.start(), departure);
        int tasks = 0;
        for (Stop stop : halts) {
            Report.Times times = given.of(stop, tasks);
            if (earlier != null && done.equals(known)) {
                at = earlier.reported();
            }
            if ((times == null && done.size() >= known.size())
                    || !visit(stop, requireNonNullElse(times, Report.Times.NONE), at)) {
                break;
            }
            tasks += stop.isReload() ? 0 : 1;
            at = new Position(stop.location(), done.get(done.size() - 1).end());
        }
        makeRoomForLaterHalts();
        if (!done.isEmpty()) {
            long lead = report.departure() != UNKNOWN || !known.isEmpty()
                    ? 0
                    : vehicle.travelTime(vehicle.start(), done.get(0).stop().location());
            departure = Math.max(0, Math.min(departure, done.get(0).arrival() - lead));
        }
        return withPosition(departure, Math.max(clock, report.now()));
    }

    private long departure(List<Stop> halts) {
        if (report.departure() != UNKNOWN) {
            return report.departure();
        } else if (earlier != null) {
            return earlier.done().departure();
        }
        long planned = basis.halts().isEmpty() ? vehicle.shift().open() : basis.departure();
        if (!halts.isEmpty() && !basis.stops().stream().limit(1).toList().equals(halts.subList(0, 1))) {
            Stop first = halts.get(0);
            long justInTime = first.windows().get(0).open() - vehicle.travelTime(vehicle.start(), first.location());
            planned = Math.max(vehicle.shift().open(), Math.min(planned, justInTime));
        }
        return report.hasLeft() && report.now() != UNKNOWN ? Math.min(planned, report.now()) : planned;
    }

    /** Tells whether the stop is done. */
    private boolean visit(Stop stop, Report.Times times, Position from) {
        int index = done.size();
        isOnPlan &=
                index < basis.halts().size() && basis.halts().get(index).stop().equals(stop);
        Halt guess = index < known.size()
                ? known.get(index)
                : isOnPlan ? basis.halts().get(index) : null;
        if (guess != null && index > 0 && guess.arrival() < done.get(index - 1).end()) {
            guess = null;
        }
        Halt halt = guess != null && times.equals(Report.Times.NONE) ? guess : timed(stop, times, guess, from);
        isOnPlan &= index < basis.halts().size()
                && halt.end() == basis.halts().get(index).end();
        if (index >= known.size() && report.now() != UNKNOWN && halt.arrival() > report.now()) {
            expected = times.arrival() == UNKNOWN ? null : new Position(stop.location(), times.arrival());
            return false;
        }
        done.add(halt);
        told.add(times);
        return true;
    }

    private Halt timed(Stop stop, Report.Times times, @Nullable Halt guess, Position from) {
        long work = times.work() != UNKNOWN
                ? times.work()
                : (stop.location() == from.location() ? 0 : stop.setup(vehicle)) + stop.service(vehicle);
        long arrival = times.arrival();
        if (arrival == UNKNOWN) {
            long latest = times.start() != UNKNOWN
                    ? times.start()
                    : times.end() != UNKNOWN ? Math.max(0, times.end() - work) : Long.MAX_VALUE;
            arrival = Math.min(
                    latest,
                    guess != null
                            ? guess.arrival()
                            : from.time() + vehicle.travelTime(from.location(), stop.location()));
        }
        TimeWindow window = Timetable.firstOpen(stop.windowsWithoutMargin(), arrival);
        long start = times.start() != UNKNOWN ? times.start() : Math.max(arrival, window == null ? 0 : window.open());
        if (times.end() != UNKNOWN && times.start() == UNKNOWN) {
            start = Math.max(arrival, Math.min(start, times.end() - work));
        }
        long end = times.end() != UNKNOWN ? times.end() : start + work;
        if (start < arrival || end < start) {
            throw Refusals.of("The %s leaves %s before it has arrived there.\nMaybe correct the times.", vehicle, stop);
        }
        return new Halt(stop, arrival, start, end);
    }

    /** A vehicle that was quicker than the plan has done its earlier stops earlier too. */
    private void makeRoomForLaterHalts() {
        for (int i = done.size() - 2; i >= 0; i--) {
            Halt halt = done.get(i);
            Halt next = done.get(i + 1);
            Report.Times times = told.get(i);
            if (Math.max(times.earliest(), times.end()) > next.arrival()
                    && told.get(i + 1).earliest() != UNKNOWN) {
                throw Refusals.of(
                        "The %s reaches %s before it is done with %s.\nMaybe correct the times, or their order.",
                        vehicle, next.stop(), halt.stop());
            }
            boolean isGuess = i >= known.size() && times.equals(Report.Times.NONE);
            long shift = isGuess
                    ? Math.max(
                            0,
                            halt.end()
                                    + vehicle.travelTime(
                                            halt.stop().location(), next.stop().location())
                                    - next.arrival())
                    : 0;
            long end = Math.max(0, Math.min(halt.end() - shift, next.arrival()));
            long start = Math.max(0, Math.min(halt.start() - shift, end));
            done.set(i, new Halt(halt.stop(), Math.max(0, Math.min(halt.arrival() - shift, start)), start, end));
        }
    }

    private History withPosition(long departure, long now) {
        Position last = done.isEmpty()
                ? new Position(vehicle.start(), departure)
                : new Position(
                        done.get(done.size() - 1).stop().location(),
                        done.get(done.size() - 1).end());
        History same = earlier != null
                        && done.equals(known)
                        && departure == earlier.done().departure()
                ? earlier
                : null;
        Position told = report.saysWhenFree() ? freePosition(same == null ? last : same.reported(), now) : expected;
        if (same != null && told != null) {
            same = same.asReported();
        }
        List<Timeline.Rest> rests = rests(departure, same);
        Position reported = told != null ? told : same != null ? same.reported() : last;
        Position free = told != null || same == null ? reported : same.free();
        for (Timeline.Rest rest : rests) {
            if (rest.leg() == done.size() && (same == null || !same.hasTaken(rest.taken()))) {
                reported = new Position(reported.location(), Math.max(reported.time(), rest.end()));
                free = reported;
            }
        }
        reported = new Position(reported.location(), Math.max(reported.time(), last.time()));
        free = new Position(free.location(), Math.max(free.time(), last.time()));
        return new History(
                new Timeline(departure, done, rests),
                reported,
                free,
                Set.of(),
                earlier == null ? List.of() : earlier.leftovers());
    }

    private Position freePosition(Position last, long now) {
        int location = report.freeLocation().orElse(last.location());
        long time = report.freeTime() != UNKNOWN || now != UNKNOWN
                ? Math.max(report.freeTime(), now)
                : last.time() + vehicle.travelTime(last.location(), location);
        return new Position(location, time);
    }

    /** Those recorded before, those that the report lists, and those that the plan had on legs that left time for them. */
    private List<Timeline.Rest> rests(long departure, @Nullable History same) {
        Map<String, Timeline.Rest> taken = new LinkedHashMap<>();
        for (Timeline.Rest rest : earlier == null
                ? List.<Timeline.Rest>of()
                : (same != null ? same : earlier).done().rests()) {
            if (same != null || rest.leg() < known.size()) {
                taken.put(rest.taken().id(), rest);
            }
        }
        for (Timeline.Rest rest : basis.rests()) {
            if (rest.leg() < done.size()
                    && rest.start() >= leaveFor(rest.leg(), departure)
                    && rest.end() <= done.get(rest.leg()).arrival()) {
                taken.putIfAbsent(rest.taken().id(), rest);
            }
        }
        for (ReportedTimes.Rest listed : given.rests) {
            int leg = legOf(listed);
            Optional<Timeline.Rest> planned = basis.rests().stream()
                    .filter(rest -> rest.taken().id().equals(listed.taken().id()))
                    .findAny();
            long told = listed.times().start() != UNKNOWN
                    ? listed.times().start()
                    : listed.times().arrival();
            boolean isAsPlanned = planned.filter(rest -> rest.leg() == leg && (told == UNKNOWN || told == rest.start()))
                    .isPresent();
            // The clock takes a planned break on the present leg for granted, and knows how far the vehicle drove
            // before it.
            boolean isLeftToClock =
                    leg == done.size() && report.now() != UNKNOWN && (isAsPlanned || told > report.now());
            if (leg <= done.size()
                    && !isLeftToClock
                    && (told != UNKNOWN || !taken.containsKey(listed.taken().id()))) {
                long start = told != UNKNOWN
                        ? told
                        : isAsPlanned && isOnPlan ? planned.orElseThrow().start() : leaveFor(leg, departure);
                long arrival = listed.times().arrival() != UNKNOWN
                        ? Math.min(start, listed.times().arrival())
                        : start;
                taken.put(listed.taken().id(), new Timeline.Rest(listed.taken(), leg, arrival, start));
            }
        }
        return taken.values().stream()
                .sorted(Comparator.comparingInt(Timeline.Rest::leg).thenComparingLong(Timeline.Rest::start))
                .toList();
    }

    private long leaveFor(int leg, long departure) {
        return leg == 0 ? departure : done.get(leg - 1).end();
    }

    /** Beyond the halts that are done if the break comes after one that isn't. */
    private int legOf(ReportedTimes.Rest rest) {
        int leg = 0;
        for (int tasks = 0; tasks < rest.tasksBefore(); leg++) {
            tasks += leg < done.size() && done.get(leg).stop().isReload() ? 0 : 1;
        }
        return leg + (rest.followsReload() ? 1 : 0);
    }
}
