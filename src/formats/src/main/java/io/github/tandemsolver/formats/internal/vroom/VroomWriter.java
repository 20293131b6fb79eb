package io.github.tandemsolver.formats.internal.vroom;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.tandemsolver.engine.api.Plan;
import io.github.tandemsolver.engine.api.Request;
import io.github.tandemsolver.engine.api.Route;
import io.github.tandemsolver.engine.api.Schedule;
import io.github.tandemsolver.engine.api.Stop;
import io.github.tandemsolver.engine.api.Violation;
import io.github.tandemsolver.formats.api.ComputingTimes;
import io.github.tandemsolver.formats.internal.Contents;
import io.github.tandemsolver.formats.internal.plan.Delays;
import io.github.tandemsolver.formats.internal.plan.RoutePaths;
import io.github.tandemsolver.formats.internal.roads.Polyline;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a plan as VROOM's output, with a {@code reason} on each unassigned task. */
public final class VroomWriter {
    private final JsonOutput out;
    private final JsonGenerator json;

    private final List<Violation> violations;
    private final Contents contents;
    private final @Nullable RoutePaths paths;

    private VroomWriter(JsonGenerator json, Contents contents, Plan plan) {
        this.json = json;
        out = new JsonOutput(json, contents, plan.problem());
        this.contents = contents;
        paths = contents.notation().hasGeometry() && RoutePaths.canTrace(contents, plan.problem())
                ? new RoutePaths(contents)
                : null;
        violations = new ArrayList<>(plan.violations());
    }

    public static String write(
            Contents contents, Plan plan, Map<Request, String> unserved, @Nullable ComputingTimes times) {
        return JsonOutput.text(json -> new VroomWriter(json, contents, plan).write(plan, unserved, times));
    }

    private void write(Plan plan, Map<Request, String> unserved, @Nullable ComputingTimes times) throws IOException {
        List<Schedule> schedules = plan.routes().stream().map(Route::schedule).toList();
        schedules.forEach(schedule -> violations.addAll(Delays.of(schedule)));
        List<Stop> unassigned = unserved.keySet().stream()
                .flatMap(request -> request.stops().stream())
                .toList();
        json.writeStartObject();
        json.writeNumberField("code", 0);
        json.writeObjectFieldStart("summary");
        json.writeNumberField("routes", schedules.size());
        json.writeNumberField("unassigned", unassigned.size());
        BigDecimal lostPrizes = out.roundCost(plan.lostPrizes());
        BigDecimal longestDutyCost = out.roundCost(plan.longestDutyCost());
        totals(schedules, lostPrizes.add(longestDutyCost), violations);
        if (out.day.hasPrizes()) {
            out.cost("lost_prizes", lostPrizes);
        }
        if (out.day.pricesLongestDuty()) {
            out.cost("longest_duty_cost", longestDutyCost);
        }
        if (times != null) {
            json.writeObjectFieldStart("computing_times");
            json.writeNumberField("loading", times.loading().toMillis());
            json.writeNumberField("solving", times.solving().toMillis());
            json.writeNumberField("routing", 0);
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeArrayFieldStart("unassigned");
        for (Stop stop : unassigned) {
            json.writeStartObject();
            out.task(stop);
            json.writeStringField("reason", unserved.get(stop.request()));
            json.writeEndObject();
        }
        json.writeEndArray();
        new DayWriter(out).plan(plan, contents.earlier());
        json.writeArrayFieldStart("routes");
        for (int index = 0; index < schedules.size(); index++) {
            route(plan.routes().get(index), schedules.get(index));
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void route(Route route, Schedule schedule) throws IOException {
        json.writeStartObject();
        out.vehicle("vehicle", route.vehicle().id());
        out.description(route.vehicle().description());
        totals(
                List.of(schedule),
                BigDecimal.ZERO,
                violations.stream()
                        .filter(violation -> violation.vehicle().equals(route.vehicle()))
                        .toList());
        new DayWriter(out).route(route);
        new StepsWriter(out, route, schedule).write();
        if (paths != null) {
            json.writeStringField("geometry", Polyline.encode(paths.line(route)));
            out.geometryFault(paths);
        }
        json.writeEndObject();
    }

    /** The fields that a route and the summary share. */
    private void totals(List<Schedule> schedules, BigDecimal otherCost, List<Violation> broken) throws IOException {
        List<Schedule.Call> calls = schedules.stream()
                .flatMap(schedule -> schedule.calls().stream())
                .toList();
        List<Schedule.Rest> rests = schedules.stream()
                .flatMap(schedule -> schedule.rests().stream())
                .toList();
        List<Schedule.Call> reloads = schedules.stream()
                .flatMap(schedule -> schedule.reloads().stream())
                .map(Schedule.Reload::call)
                .toList();
        List<Schedule.Call> halts =
                Stream.concat(calls.stream(), reloads.stream()).toList();
        out.cost(
                "cost",
                schedules.stream()
                        .map(schedule -> out.roundCost(schedule.cost()))
                        .reduce(otherCost, BigDecimal::add));
        out.time("setup", sum(calls, Schedule.Call::setup));
        out.time(
                "service",
                sum(halts, Schedule.Call::service)
                        + sum(rests, rest -> rest.taken().duration()));
        out.time("duration", sum(schedules, schedule -> out.roundTime(schedule.travelTime())));
        out.time(
                "waiting_time",
                sum(halts, call -> out.roundTime(call.start()) - out.roundTime(call.arrival()))
                        + sum(rests, rest -> out.roundTime(rest.start()) - out.roundTime(rest.arrival())));
        out.distance(sum(schedules, schedule -> out.roundDistance(schedule.distance())));
        out.workingDay(
                sum(schedules, schedule -> out.roundTime(schedule.end()) - out.roundTime(schedule.departure())),
                sum(schedules, schedule -> out.roundTime(schedule.overtime())),
                sum(calls, call -> out.roundTime(call.lateness())));
        json.writeNumberField(
                "priority", sum(calls, call -> call.stop().request().priority()));
        IntToLongFunction delivered = dimension -> sum(
                calls,
                call -> call.stop().kind() == Stop.Kind.PICKUP
                        ? 0
                        : call.stop().request().delivered().get(dimension));
        out.amount("amount", delivered);
        out.amount("delivery", delivered);
        out.amount(
                "pickup",
                dimension -> delivered.applyAsLong(dimension)
                        + sum(calls, call -> call.stop().loadChange(dimension)));
        out.violations(broken);
    }

    private static <T> long sum(List<T> parts, ToLongFunction<T> value) {
        return parts.stream().mapToLong(value).sum();
    }
}
