package io.github.tandemsolver.formats.internal.vroom;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.tandemsolver.engine.api.Amount;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Rule;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Vehicle;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.engine.internal.progress.History;
import io.github.tandemsolver.engine.internal.progress.Progress;
import io.github.tandemsolver.engine.internal.rule.Prices;
import io.github.tandemsolver.formats.internal.plan.Delays;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the {@code steps} of one route: its start, its tasks, breaks and reloads in their order, and its end. */
final class StepsWriter {
    private final JsonOutput out;
    private final JsonGenerator json;
    private final Route route;
    private final Schedule schedule;
    private final Progress progress;
    private final List<Violation> broken;
    private int haltsWritten;
    private Amount load;
    private long travelTime;
    private long distance;
    private int restsWritten;

    StepsWriter(JsonOutput out, Route route, Schedule schedule) {
        this.out = out;
        json = out.json;
        this.route = route;
        this.schedule = schedule;
        progress = Progress.of(route.vehicle());
        broken = Stream.concat(schedule.violations().stream(), Delays.of(schedule).stream())
                .toList();
        load = schedule.initialLoad();
    }

    void write() throws IOException {
        List<Schedule.Call> calls = schedule.calls();
        json.writeArrayFieldStart("steps");
        beginTerminal("start", route.vehicle().start(), route.stops().get(0));
        if (progress.history() != null) {
            json.writeBooleanField("done", true);
        }
        finish(schedule.departure(), schedule.departure(), 0, violationsAt(null, Rule.CAPACITY));
        for (int index = 0; index < calls.size(); index++) {
            Schedule.Call call = calls.get(index);
            drive(index, call.travelTime(), call.distance());
            write(call, index < route.pinned());
        }
        drive(calls.size(), schedule.travelTime(), schedule.distance());
        beginTerminal("end", route.vehicle().end(), route.stops().get(calls.size() - 1));
        finish(schedule.end(), schedule.end(), 0, violationsAt(null, Rule.SHIFT_END));
        json.writeEndArray();
    }

    /** Writes the reload and the breaks on the way to a call. */
    private void drive(int nextCall, long timeAtCall, long distanceAtCall) throws IOException {
        for (Schedule.Reload reload : schedule.reloads()) {
            if (reload.nextCall() == nextCall) {
                Schedule.Call call = reload.call();
                driveWithBreaks(nextCall, call.arrival(), call.travelTime(), call.distance());
                write(reload);
            }
        }
        driveWithBreaks(nextCall, Long.MAX_VALUE, timeAtCall, distanceAtCall);
    }

    /** A break on the road gets its share of the leg's distance. */
    private void driveWithBreaks(int nextCall, long arrival, long timeThere, long distanceThere) throws IOException {
        for (; restsWritten < schedule.rests().size(); restsWritten++) {
            Schedule.Rest rest = schedule.rests().get(restsWritten);
            if (rest.nextCall() != nextCall || rest.start() + rest.taken().duration() > arrival) {
                break;
            }
            double share = (double) (rest.travelTime() - travelTime) / Math.max(1, timeThere - travelTime);
            distance += Math.round(share * (distanceThere - distance));
            travelTime = rest.travelTime();
            write(rest);
        }
        travelTime = timeThere;
        distance = distanceThere;
    }

    private void write(Schedule.Reload reload) throws IOException {
        Schedule.Call call = reload.call();
        json.writeStartObject();
        json.writeStringField("type", "reload");
        out.id("id", call.stop().id());
        out.description(call.stop().description());
        out.place(call.stop().location());
        finish(call, reload.nextCall() < route.vehicle().pinnedLegs());
    }

    /** An open route starts or ends at its outermost stop. */
    private void beginTerminal(String type, int location, Stop outermost) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", type);
        if (location == Vehicle.ANYWHERE) {
            out.place(outermost);
        } else {
            out.place(location);
        }
        work(0, 0);
    }

    private void write(Schedule.Call call, boolean pinned) throws IOException {
        json.writeStartObject();
        out.task(call.stop());
        out.id("job", call.stop().id());
        if (progress.commitments().locked.containsKey(call.stop().request())) {
            json.writeBooleanField("locked", true);
        }
        finish(call, pinned);
    }

    private void finish(Schedule.Call call, boolean pinned) throws IOException {
        if (pinned) {
            json.writeBooleanField("pinned", true);
        }
        History history = progress.history();
        if (history != null && haltsWritten++ < history.done().halts().size()) {
            json.writeBooleanField("done", true);
        }
        work(call.setup(), call.service());
        load = call.load();
        finish(call.arrival(), call.start(), call.lateness(), violationsAt(call.stop(), null));
    }

    private void write(Schedule.Rest rest) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "break");
        out.id("id", rest.taken().id());
        out.description(rest.taken().description());
        History history = progress.history();
        if (history != null && history.hasTaken(rest.taken())) {
            json.writeBooleanField("done", true);
        }
        work(0, rest.taken().duration());
        finish(rest.arrival(), rest.start(), 0, List.of());
    }

    private void work(long setup, long service) throws IOException {
        out.time("setup", setup);
        out.time("service", service);
    }

    private void finish(long arrival, long start, long lateness, List<Violation> violations) throws IOException {
        out.time("arrival", arrival);
        out.time("waiting_time", out.roundTime(start) - out.roundTime(arrival));
        out.time("duration", travelTime);
        out.distance(distance);
        out.amount("load", load::get);
        out.workingDay(
                out.roundTime(arrival) - out.roundTime(schedule.departure()),
                Prices.OVERTIME.timeOf(route.vehicle(), arrival - schedule.departure()),
                lateness);
        out.violations(violations);
        json.writeEndObject();
    }

    private List<Violation> violationsAt(@Nullable Stop stop, @Nullable Rule only) {
        return broken.stream()
                .filter(violation ->
                        Objects.equals(violation.stop(), stop) && (only == null || violation.rule() == only))
                .toList();
    }
}
